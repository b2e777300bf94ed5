using System.Globalization;

namespace GaNotebooks.Grading;

/// <summary>What the instructor has decided about one student, or about everyone.</summary>
internal sealed record Adjustment(Dictionary<string, double> Marks)
{
    public string Comment { get; init; } = "";

    public double? Penalty { get; init; }

    public DateTime? Submitted { get; init; }

    public DateTime? Due { get; init; }

    public double? PercentPerDay { get; init; }

    public bool Accept { get; init; }

    /// <summary>Days begun since the deadline.</summary>
    public int DaysLate => Submitted > Due ? (int)Math.Ceiling((Submitted - Due).Value.TotalDays) : 0;
}

/// <summary>The instructor's own file of manual marks and late penalties. It is written once, and after that only read.</summary>
internal static class Adjustments
{
    public const string FileName = "adjustments.csv";

    private static readonly string[] Columns = ["comment", "penalty", "submitted", "due", "percent_per_day", "accept"];
    private static readonly string[] Days = ["yyyy-M-d", "yyyy/M/d", "d.M.yyyy", "d MMM yyyy", "d MMMM yyyy"];
    private static readonly string[] Moments =
        [.. from day in Days from time in (string[])[" H:mm", " H:mm:ss", "'T'H:mm", "'T'H:mm:ss"] select day + time];

    public static byte[] Blank(Release release)
    {
        string[] headings = ["id", "name", .. release.Variants.Values.First().Parts.Where(part =>
            part.Kind == PartKind.Essay).Select(part => part.Name), .. Columns];
        string[] Row(string id, string name) => [id, name, .. headings.Skip(2).Select(_ => "")];
        return CsvText.Write(
            [headings, Row(Roster.Everyone, ""), .. release.Roster.Students.Select(student => Row(student.Id, student.Name))]);
    }

    /// <summary>An adjustment for every student, with the row for everyone filled in.</summary>
    public static Dictionary<string, Adjustment> Read(string path, Release release, Action<string> note)
    {
        Dictionary<string, Adjustment> rows = [];
        if (File.Exists(path))
        {
            var table = CsvTable.Read(path, each => each.Column("id") >= 0, note)
                ?? throw new ProblemException($"{path} has no \"id\" heading. Put it back.");
            PartForm[] parts = [.. release.Variants.Values.First().Parts];
            string[] known = ["", "id", "name", .. Columns, .. parts.Select(part => part.Name)];
            foreach (var stray in table.Headings.ExceptBy(known.Select(CsvTable.Key), CsvTable.Key))
            {
                // A column of numbers is probably marks under a misspelt heading.
                var message = $"{path} has a column \"{stray}\" that is not used. These are: {string.Join(", ", known[1..])}.";
                note(table.Rows.Any(row => CsvTable.ParseNumber(row[table.Column(stray)]) is not null)
                    ? throw new ProblemException(message)
                    : message);
            }

            foreach (var row in table.Rows)
            {
                // A spreadsheet drops the zeros from the front of an id.
                var text = row[table.Column("id")];
                var id = text.Equals(Roster.Everyone, StringComparison.OrdinalIgnoreCase) ? Roster.Everyone
                    : (release.Roster.WithId(text) ?? release.Roster.Only(student => student.Id.TrimStart('0') == text))?.Id
                    ?? throw table.Fault(row, $"no student has the id \"{text}\". Correct it, or delete the row.");
                if (!rows.TryAdd(id, Parse(table, row, parts)))
                {
                    throw table.Fault(row, $"{id} has a second row. Keep one.");
                }
            }
        }

        var all = rows.GetValueOrDefault(Roster.Everyone) ?? new([]);
        return release.Roster.Students.ToDictionary(student =>
            student.Id, student => Over(rows.GetValueOrDefault(student.Id) ?? new([]), all));
    }

    private static Adjustment Over(Adjustment own, Adjustment all) => own with
    {
        Marks = own.Marks.UnionBy(all.Marks, mark => mark.Key).ToDictionary(),
        Comment = $"{all.Comment} {own.Comment}".Trim(),
        Penalty = own.Penalty ?? all.Penalty,
        Due = own.Due ?? all.Due,
        PercentPerDay = own.PercentPerDay ?? all.PercentPerDay,
    };

    private static Adjustment Parse(CsvTable table, CsvRow row, PartForm[] parts)
    {
        string Text(string heading) => row[table.Column(heading)];
        double? Number(string heading, double most) => Text(heading).TrimEnd('%') is not { Length: > 0 } text ? null
            : CsvTable.ParseNumber(text) is >= 0 and var number && number <= most ? number
            : throw table.Fault(row, Invariant($"{heading} is \"{text}\". Give a number from 0 to {most}."));
        DateTime? Moment(string heading) => Text(heading) is not { Length: > 0 } text ? null
            : DateTime.TryParseExact(text, Moments, CultureInfo.InvariantCulture, DateTimeStyles.None, out var moment) ? moment
            : throw table.Fault(row,
                $"{heading} is \"{text}\", which is no date and time, or could be read in more than one way. "
                + "Write it as 2027-03-01 23:59, in a column formatted as text.");

        if (row.Overflows(table))
        {
            throw table.Fault(
                row, "it has more cells than there are headings. Put quotes round a comment or number that holds a comma.");
        }

        return new(parts.Where(part => Text(part.Name).Length > 0)
            .ToDictionary(part => part.Name, part => Number(part.Name, part.Marks) ?? 0))
        {
            Comment = Text("comment"),
            Penalty = Number("penalty", parts.Sum(part => part.Marks)),
            Submitted = Moment("submitted"),
            Due = Moment("due"),
            PercentPerDay = Number("percent_per_day", 100),
            Accept = Text("accept").ToUpperInvariant() switch
            {
                "" or "NO" => false,
                "YES" => true,
                _ => throw table.Fault(row, "accept must be yes, no or empty."),
            },
        };
    }
}
