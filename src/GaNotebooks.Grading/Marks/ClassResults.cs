namespace GaNotebooks.Grading;

/// <summary>Every student's grade, and all else that the instructor should hear of.</summary>
internal sealed record ClassResults(Release Release, Grade[] Grades)
{
    public HeldFile[] HeldFiles { get; init; } = [];

    /// <summary>The course site's own list for this assignment.</summary>
    public SiteExport? Export { get; init; }

    /// <summary>The heading of the assignment's column in the Canvas gradebook.</summary>
    public string? Column { get; init; }

    public LastRun? Before { get; init; }

    /// <summary>Warnings that concern the whole class.</summary>
    public List<string> Notices { get; init; } = [];

    public double PossibleMarks => Grades[0].PossibleMarks;

    public IEnumerable<Grade> Marked => Grades.Where(grade => grade.Attempt.Receipt == Receipt.Received);

    public bool ComeFrom(RosterKind site) => Grades.Any(grade => grade.Attempt.File?.Origin?.Site == site);
}
