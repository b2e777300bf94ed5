namespace GaNotebooks.Grading;

/// <summary>A file for a course site, and what the instructor is to do with it.</summary>
internal sealed record Upload(string Name, byte[] Content, string Use)
{
    /// <summary>A score on the site's own scale.</summary>
    public static double Scaled(double? score, double points, ClassResults results) =>
        results.PossibleMarks > 0 ? Math.Round((score ?? 0) * points / results.PossibleMarks, 2) : 0;

    /// <summary>Each grade with the site's number for its student. The instructor is warned of those that have none.</summary>
    public static (Grade Grade, string Number)[] WithNumbers(
        ClassResults results, IEnumerable<Grade> grades, Func<Grade, string?> numberOf, string warning)
    {
        var byKnown = grades.ToLookup(grade => numberOf(grade) is not null);
        Note(results, byKnown[false], warning);
        return [.. byKnown[true].Select(grade => (grade, numberOf(grade)!))];
    }

    /// <summary>Warns of each grade in the site's export that came from neither this run nor the last.</summary>
    public static void NoteOverwritten(ClassResults results, IEnumerable<Grade> grades, string heading, double points)
    {
        bool IsOurs(double there, double? score) => Math.Abs(Scaled(score, points, results) - there) < 0.005;
        bool WasEnteredThere(Grade grade) =>
            CsvTable.ParseNumber(results.Export?.RowOf(grade.Student)?.Row.GetValueOrDefault(heading) ?? "") is { } there
            && !IsOurs(there, grade.FinalMarks) && !IsOurs(there, grade.Before?.Score);
        Note(results, grades.Where(WasEnteredThere), "The course site's export has other grades, which an import will replace. "
            + $"To keep one, enter it in {AdjustmentsFile.FileName}");
    }

    public static void Note(ClassResults results, IEnumerable<Grade> grades, string warning)
    {
        if (grades.Select(grade => grade.Attempt.Label).ToArray() is [_, ..] labels)
        {
            results.Notices.Add($"{warning}: {string.Join(", ", labels)}.");
        }
    }
}
