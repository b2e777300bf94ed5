using System.Text.RegularExpressions;

namespace GaNotebooks.Grading;

/// <summary>Reads a plain roster, a Canvas gradebook, or a Moodle worksheet or participant list.</summary>
internal static partial class RosterFile
{
    private const int MostStudents = 5000;

    public static Roster Read(string path, Action<string> note)
    {
        var table = CsvTable.Read(path, each => Layout.Of(each) is not null, note) ?? throw new ProblemException(
            $"{path} has no row of headings with \"id\" and \"name\". "
            + "Add one, or give a Canvas gradebook or a Moodle grading worksheet.");
        var layout = Layout.Of(table)!;
        var isCanvas = layout.Kind == RosterKind.Canvas;
        Dictionary<string, string> ByHeading(CsvRow row) =>
            table.Headings.Index().DistinctBy(heading => heading.Item)
                .ToDictionary(heading => heading.Item, heading => row[heading.Index]);

        var students = new OrderedDictionary<string, Student>(StringComparer.OrdinalIgnoreCase);

        // Canvas puts rows of points and posting rules under its headings.
        foreach (var row in table.Rows.Where(row =>
            !(isCanvas && row[layout.Id].Length == 0) && !row.Cells.SequenceEqual(table.Headings)))
        {
            var id = layout.Kind == RosterKind.Moodle ? Participant().Match(row[layout.Id]).Groups[1].Value : row[layout.Id];
            var name = string.Join(
                ' ', layout.Name.SelectMany(column => row[column].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)));
            var fault =
                row.Overflows(table) ? "it has more cells than there are headings. Put quotes round a name that holds a comma."
                : id.Length == 0 ? "the id is empty. Fill it in, or delete the row."
                : Mangled().IsMatch(id)
                    ? $"the id {id} looks like a number that a spreadsheet has changed. "
                        + "Format the column as text, and enter the ids again."
                : !Usable().IsMatch(id)
                    ? $"the id \"{id}\" cannot name a folder. "
                        + "Use up to 100 letters, digits and . _ - @ +, starting and ending with a letter or digit."
                : !Paths.IsPortableName(id) ? $"the id \"{id}\" cannot name a folder: Windows keeps it for a device. Change it."
                : id.Equals(Roster.Everyone, StringComparison.OrdinalIgnoreCase)
                    ? $"the id \"{id}\" stands for the whole class in adjustments.csv. Change it."
                : row.Cells.Any(cell => cell.Count('\n') > 0 && cell.Contains(',')) && layout.Kind == RosterKind.Plain
                    ? "a cell runs over several lines. Look for a quote that is not closed."
                : !students.TryAdd(id, new(id, name, row[table.Column("email", "email address")], ByHeading(row)))
                    ? $"the id {id} is there twice. Give each student their own."
                : null;
            if (fault is not null)
            {
                throw table.Fault(row, fault);
            }
        }

        var points = table.Rows.FirstOrDefault(row => isCanvas && row[0] == "Points Possible");
        return students.Count is > 0 and <= MostStudents
            ? new(layout.Kind, table.Headings, [.. students.Values], points is null ? [] : ByHeading(points))
            : throw new ProblemException(
                Invariant($"{path} lists {students.Count} students. A roster needs from 1 to {MostStudents}."));
    }

    [GeneratedRegex(@"\A\D+?(\d+)\z")]
    private static partial Regex Participant();

    [GeneratedRegex(@"\A[\p{L}\p{N}]([\p{L}\p{M}\p{N}._@+ -]{0,98}[\p{L}\p{M}\p{N}])?\z")]
    private static partial Regex Usable();

    [GeneratedRegex(@"\A(\d([.,]\d+)?E\+\d+|\d+[.,]0+)\z", RegexOptions.IgnoreCase)]
    private static partial Regex Mangled();

    private sealed record Layout(RosterKind Kind, int Id, int[] Name)
    {
        public static Layout? Of(CsvTable table)
        {
            var id = table.Column("id", "student id", "id number", "username", "email address");
            var (name, first, last) = (table.Column("name", "full name", "student name"), table.Column("first name"),
                table.Column("last name", "surname"));
            return table.Column("Student") is >= 0 and var student && table.Column("ID") >= 0 ? new(
                RosterKind.Canvas, id, [student])
                : table.Column("Identifier") is >= 0 and var identifier && name >= 0 ? new(RosterKind.Moodle, identifier, [name])
                : id >= 0 && name >= 0 ? new(RosterKind.Plain, id, [name])
                : id >= 0 && first >= 0 && last >= 0 ? new(RosterKind.Plain, id, [first, last])
                : IsTranslatedWorksheet(table) ? new(RosterKind.Moodle, 0, [1])
                : null;
        }

        // Moodle's headings follow the site's language, but every row starts with that language's "Participant 123".
        private static bool IsTranslatedWorksheet(CsvTable table) => table.Headings.Count(heading => heading.Length > 0) >= 7
            && table.Rows.Length > 0 && !Participant().IsMatch(table.Headings[0])
            && table.Rows.All(row => Participant().IsMatch(row[0]));
    }
}
