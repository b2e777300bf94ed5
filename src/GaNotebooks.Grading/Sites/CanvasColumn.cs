using System.Text.RegularExpressions;

namespace GaNotebooks.Grading;

/// <summary>Finds the instructor's column for an assignment in a Canvas gradebook.</summary>
internal static partial class CanvasColumn
{
    /// <summary>The heading, or null if it is not certain. A wrong column would overwrite another assignment's grades.</summary>
    /// <param name="gradebook">As Canvas exported it.</param>
    /// <param name="wanted">What the instructor asked for: a title, some words of it, or the number after it.</param>
    /// <param name="names">What the assignment calls itself.</param>
    /// <param name="note">Told of a choice that the instructor should check.</param>
    public static string? Choose(Roster gradebook, string? wanted, string[] names, Action<string> note)
    {
        string[] columns = [.. gradebook.Headings.Where(heading => Assignment().IsMatch(heading))];
        var listed = columns.Length > 0 ? string.Join(", ", columns.Select(column => $"\"{column}\"")) : "none";
        if (wanted is not null)
        {
            return Only(columns.Where(column => Assignment().Match(column).Groups["id"].Value == wanted)) ?? Find(columns, wanted)
                ?? throw new ProblemException(
                    $"--column \"{wanted}\" fits no column of the gradebook, or several. It has: {listed}.");
        }

        if (names.Select(name => Find(columns, name)).FirstOrDefault(column => column is not null) is { } found)
        {
            return found;
        }

        if (columns is [var only] && gradebook.Students.All(student => student.Row.GetValueOrDefault(only, "").Length == 0))
        {
            note($"canvas.csv fills \"{only}\", the gradebook's only assignment. If that is not this one, export it again.");
            return only;
        }

        note($"No column of the Canvas gradebook is clearly this assignment's, so canvas.csv has a new one. It has: {listed}. "
            + "Name yours with --column, or give a newer gradebook with --export.");
        return null;
    }

    private static string? Find(string[] columns, string name) =>
        Only(columns.Where(column => Words(Assignment().Match(column).Groups["title"].Value) == Words(name)))
        ?? Only(columns.Where(column => Words(column).Contains(Words(name), StringComparison.Ordinal)));

    private static string? Only(IEnumerable<string> columns) => columns.ToArray() is [var only] ? only : null;

    // Whole words, so that "quiz 1" is not found in "Quiz 10".
    private static string Words(string text) => $" {string.Join(' ', Word().Matches(Names.IdKey(text)))} ";

    [GeneratedRegex(@"\A(?<title>.*) \((?<id>[0-9]+)\)\z")]
    private static partial Regex Assignment();

    [GeneratedRegex(@"\p{L}+|\p{N}+")]
    private static partial Regex Word();
}
