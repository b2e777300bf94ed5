using GaNotebooks.Common.Assignments;

namespace GaNotebooks.Lessons;

/// <summary>A question with one student's numbers.</summary>
internal sealed class DealtQuestion
{
    private readonly string name;
    private readonly EarlierSteps right = new();

    public DealtQuestion(string name, object given, Part[] parts)
    {
        (this.name, Given, Parts) = (name, given, parts);
        Objection = parts.Select(part => part.Prepare(right)).FirstOrDefault(objection => objection is not null);
    }

    public object Given { get; }

    public Part[] Parts { get; }

    /// <summary>What makes these numbers unfair, if anything.</summary>
    public string? Objection { get; }

    public QuestionSheet Sheet => new(name, GivenSource.Of(name, Given), [.. Parts.Select(part => part.Form)]);

    public PartMark[] Mark(IReadOnlyDictionary<string, Response> responses)
    {
        var own = right.Copy();
        return [.. Parts.Select(part => part.Mark(responses.GetValueOrDefault(part.Form.Name) ?? new(), own))];
    }
}
