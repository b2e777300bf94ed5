using System.Text;

namespace GaNotebooks.Grading;

/// <summary>A mark that the instructor gave, and the hash of the work that it was given for.</summary>
internal sealed record ManualMark(double Marks, string? Comment, string? Work)
{
    /// <summary>A mark that is new, or whose comment is, was given for the work that the last summary showed.</summary>
    public static ManualMark For(string part, Adjustment adjustment, string? work, LastGrade? before)
    {
        var mark = new ManualMark(adjustment.Marks[part], adjustment.Comments.GetValueOrDefault(part), null);
        return before?.ManualMarks.GetValueOrDefault(part) is { Work: not null } earlier && earlier with { Work = null } == mark
            ? earlier
            : mark with { Work = before?.Work.GetValueOrDefault(part) ?? Hash(before?.Status == "missing" ? "" : work ?? "") };
    }

    /// <summary>White space makes no difference.</summary>
    public static string Hash(string work) => OwnedFolder.Hash(Encoding.UTF8.GetBytes(CarriedNumbers.Squeezed(work)))[..16];

    public bool Fits(string work) => Work == Hash(work);
}

/// <summary>One student's result in the last run.</summary>
/// <param name="Id">In the release.</param>
/// <param name="Name">In the roster.</param>
/// <param name="Score">Null if there was none.</param>
/// <param name="Status">As in the table of grades.</param>
/// <param name="IsSettled">Whether the score is beyond doubt, and known to be this student's.</param>
internal sealed record LastGrade(string Id, string Name, double? Score, string Status, bool IsSettled)
{
    public string Email { get; init; } = "";

    /// <summary>The marks for each question.</summary>
    public Dictionary<string, double> Questions { get; init; } = [];

    /// <summary>The hash of the work on each part.</summary>
    public Dictionary<string, string> Work { get; init; } = [];

    public Dictionary<string, ManualMark> ManualMarks { get; init; } = [];

    public static LastGrade Of(Grade grade) =>
        new(grade.Student.Id, grade.Student.Name, grade.FinalMarks, grade.Status + (grade.IsUnproven ? "; anonymous" : ""),
            grade.IsReadyToUpload && !grade.IsUnproven)
        {
            Email = grade.Student.Email,
            Questions = grade.Questions
                .ToDictionary(question => question.Key, question => Math.Round(question.Sum(part => part.Earned), 2)),
            Work = grade.Attempt.Parts.Where(part => grade.Attempt.WorkOn(part) is not null)
                .ToDictionary(part => part.Name, part => ManualMark.Hash(grade.Attempt.WorkOn(part)!)),
            ManualMarks = grade.ManualMarks,
        };
}
