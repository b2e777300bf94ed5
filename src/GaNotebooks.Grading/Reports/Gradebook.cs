using static GaNotebooks.Grading.CsvText;

namespace GaNotebooks.Grading;

/// <summary>The grades as a table of our own, and as Canvas and Moodle import them.</summary>
internal static class Gradebook
{
    private static readonly string[] CanvasIdentity = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section"];

    public static byte[] Grades(ClassResults results) => Write([
        ["id", "name", "score", "max_score", "status", .. results.Grades[0].Questions.Select(question => question.Key)],
        .. results.Grades.Select(grade => (string[])
        [
            grade.Student.Id, grade.Student.Name, Number(grade.FinalMarks), Number(grade.PossibleMarks), grade.Status,
            .. grade.Questions.Select(question => grade.FinalMarks is null ? "" : Number(question.Sum(part => part.Earned))),
        ]),
    ]);

    /// <summary>Fills the roster's column of this assignment's name if it has one; otherwise Canvas offers to make one.</summary>
    public static byte[] Canvas(ClassResults results)
    {
        var (roster, name) = (results.Release.Roster, results.Release.Name);
        var title = roster.Headings.FirstOrDefault(heading =>
            CsvTable.Key(heading).StartsWith(CsvTable.Key(name) + "(", StringComparison.Ordinal)) ?? name;
        var points = CsvTable.ParseNumber(roster.Points.GetValueOrDefault(title, "")) is > 0 and var possible
            ? possible
            : results.Grades[0].PossibleMarks;
        string[] identity = [.. CanvasIdentity.Where(heading =>
            !heading.StartsWith("SIS", StringComparison.Ordinal) || roster.Headings.Contains(heading))];
        return Write([
            [.. identity, title],
            ["Points Possible", .. identity.Skip(1).Select(_ => ""), Number(points)],
            .. results.Grades.Where(grade => grade.IsReadyToUpload).Select(grade => (string[])
            [
                grade.Student.Name, grade.Student.Id,
                .. identity.Skip(2).Select(heading => grade.Student.Row.GetValueOrDefault(heading, "")), OutOf(points, grade),
            ]),
        ]);
    }

    /// <summary>
    /// The worksheet that was the roster, with its grades filled in; for any other roster, the columns that an import needs.
    /// </summary>
    public static byte[] Moodle(ClassResults results)
    {
        var (roster, ready) = (results.Release.Roster, results.Grades.Where(grade => grade.IsReadyToUpload));

        // In any language, the grade stands just before the maximum grade, the last column that holds one number for all.
        var maximum = Array.FindLastIndex(roster.Headings, heading =>
            roster.Students.Select(student => student.Row.GetValueOrDefault(heading)).OfType<string>()
                .Distinct().ToArray() is [var only] && CsvTable.ParseNumber(only) > 0);
        if (roster.Kind != RosterKind.Moodle || maximum < 1)
        {
            return Write([
                ["Identifier", "Full name", "Grade", "Maximum Grade", "Last modified (grade)"],
                .. ready.Select(grade =>
                    (string[])[$"Participant {grade.Student.Id}", grade.Student.Name, Number(grade.FinalMarks),
                        Number(grade.PossibleMarks), "-"]),
            ]);
        }

        var points = CsvTable.ParseNumber(roster.Students[0].Row[roster.Headings[maximum]])!.Value;
        return Write([
            roster.Headings,
            .. ready.Select(grade => roster.Headings.Select((heading, column) =>
                column == maximum - 1 ? OutOf(points, grade) : grade.Student.Row.GetValueOrDefault(heading, ""))),
        ]);
    }

    private static string OutOf(double points, Grade grade) =>
        Number(grade.PossibleMarks > 0 ? grade.FinalMarks * points / grade.PossibleMarks : 0);
}
