namespace GaNotebooks.Grading;

/// <summary>A file for a course site, and what the instructor is to do with it.</summary>
internal sealed record Upload(string Name, byte[] Content, string Use)
{
    /// <summary>A score on the site's own scale.</summary>
    public static double Scaled(double? score, double points, ClassResults results) =>
        results.PossibleMarks > 0 ? Math.Round((score ?? 0) * points / results.PossibleMarks, 2) : 0;

    /// <summary>Warns of each grade in the site's export that was not entered from these results and is about to be replaced.</summary>
    public static void NoteOverwritten(ClassResults results, IEnumerable<Grade> grades, string heading, double points)
    {
        var before = (results.Before?.Grades ?? []).ToDictionary(grade => grade.Id, grade => grade.Score);
        Note(results, grades.Where(grade =>
                CsvTable.ParseNumber(results.Export?.RowOf(grade.Student)?.Row.GetValueOrDefault(heading) ?? "") is { } there
                && new[] { grade.FinalMarks, before.GetValueOrDefault(grade.Student.Id) }
                    .All(score => Math.Abs(Scaled(score, points, results) - there) > 0.005)),
            $"The course site's export has other grades, which an import will replace. To keep one, enter it in {AdjustmentsFile.FileName}");
    }

    public static void Note(ClassResults results, IEnumerable<Grade> grades, string warning)
    {
        if (grades.Select(grade => grade.Attempt.Label).ToArray() is [_, ..] labels)
        {
            results.Notices.Add($"{warning}: {string.Join(", ", labels)}.");
        }
    }
}
