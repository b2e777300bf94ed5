using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace GaNotebooks.Grading;

/// <summary>What a results folder remembers of the last run, for the next and for the term's sheet.</summary>
internal sealed partial record LastRun(int Version, string Name, double PossibleMarks, LastGrade[] Grades)
{
    public const int CurrentVersion = 1;
    public const string FileName = ".last-run.json";

    /// <summary>The file that was given with --export. Leaving the option out must not lift everyone's late penalty.</summary>
    public Roster? Export { get; init; }

    /// <summary>What was given with --column.</summary>
    public string? Column { get; init; }

    /// <summary>The id behind each name that a course site has given to anonymous work.</summary>
    public Dictionary<string, string> Aliases { get; init; } = [];

    /// <summary>Null for a folder in which nothing has been graded.</summary>
    public static LastRun? Read(string folder)
    {
        var path = Path.Combine(folder, FileName);
        try
        {
            return !File.Exists(path) ? FromReports(folder)
                : TextDecoding.Decode(FileLocks.ReadAllBytes(path)) is var json && (int?)JsonNode.Parse(json)?["version"] > CurrentVersion
                    ? throw new ProblemException($"{path} was written by a newer ga-notebooks. Update the tool.")
                : Wire.Read<LastRun>(json) is { Name: not null, Grades: not null } run ? run
                : throw new JsonException("Part of it is missing.");
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new ProblemException($"{path} is damaged. Delete it, and grade again with any --export and --column.", error);
        }
    }

    public void Write(string folder) => AtomicFile.Write(Path.Combine(folder, FileName), Encoding.UTF8.GetBytes(Wire.Write(this)));

    /// <summary>Results from before this file existed have the same facts in their reports and stored answers.</summary>
    private static LastRun? FromReports(string folder)
    {
        var (grades, summary) = (Path.Combine(folder, "grades.csv"), Path.Combine(folder, "summary.html"));
        if (!File.Exists(grades) || CsvTable.Read(grades, each => each.Headings is ["id", "name", "score", "max_score", "status", ..], _ => { })
            is not { Rows: [var first, ..] } table)
        {
            return null;
        }

        var title = Title().Match(File.Exists(summary) ? TextDecoding.Decode(FileLocks.ReadAllBytes(summary)) : "");
        var store = new AnswerStore(Path.Combine(folder, AnswerStore.FolderName));
        var accepted = Uploaded(Path.Combine(folder, "canvas.csv"));
        return new(
            CurrentVersion,
            System.Net.WebUtility.HtmlDecode(title.Groups[1].Value),
            CsvTable.ParseNumber(first[3]) ?? 0,
            [.. table.Rows.Select(row => new LastGrade(row[0], CsvText.AsWritten(row[1]), CsvTable.ParseNumber(row[2]), row[4],
                row[4].StartsWith("graded", StringComparison.Ordinal) || accepted.Contains(row[0]))
            {
                Questions = table.Headings.Index().Skip(5).DistinctBy(each => each.Item)
                    .ToDictionary(each => each.Item, each => CsvTable.ParseNumber(row[each.Index]) ?? 0),
                Work = EssaysIn(store.Read(row[0])),
            })]);
    }

    private static HashSet<string> Uploaded(string path) =>
        [.. (File.Exists(path) ? CsvTable.Read(path, each => each.Column("ID") == 1, _ => { })?.Rows : null)?.Select(row => row[1]) ?? []];

    private static Dictionary<string, string> EssaysIn(Collected? collected) => (collected?.Responses ?? [])
        .Where(each => each.Value.Answer?.Values is [{ ValueKind: JsonValueKind.String }])
        .ToDictionary(each => each.Key, each => ManualMark.Hash(each.Value.Answer!.Values![0].GetString()!));

    [GeneratedRegex("<title>(.*): class summary</title>")]
    private static partial Regex Title();
}
