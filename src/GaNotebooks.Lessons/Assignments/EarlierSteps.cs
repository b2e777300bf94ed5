namespace GaNotebooks.Lessons;

/// <summary>
/// The answers to a question's earlier steps: first the right ones, then, for follow-through marks, the student's own.
/// </summary>
public sealed class EarlierSteps
{
    private readonly Dictionary<string, object[]> answers;

    internal EarlierSteps(Dictionary<string, object[]>? answers = null) => this.answers = answers ?? [];

    /// <summary>A step's one number.</summary>
    public double Number(string step) => Numbers(step).Single();

    /// <summary>A step's numbers.</summary>
    public double[] Numbers(string step) => [.. Items(step).Cast<double>()];

    /// <summary>A step's bit strings or words.</summary>
    public string[] Texts(string step) => [.. Items(step).Cast<string>()];

    internal void Set(string step, object[] items) => answers[step] = items;

    internal EarlierSteps Copy() => new(new(answers));

    private object[] Items(string step) =>
        answers.GetValueOrDefault(step) ?? throw new ArgumentException(
            $"No earlier step is called \"{step}\". There are: {string.Join(", ", answers.Keys)}.", nameof(step));
}
