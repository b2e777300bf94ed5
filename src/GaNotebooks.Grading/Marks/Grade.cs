namespace GaNotebooks.Grading;

/// <summary>One student's final marks: the key's, with the instructor's adjustments.</summary>
internal sealed class Grade(Attempt attempt, Adjustment adjustment)
{
    public Attempt Attempt => attempt;

    public Student Student => attempt.Student;

    public string Comment => adjustment.Comment;

    public PartMark[] Parts { get; } = [.. attempt.Parts.Select(part => adjustment.Marks.TryGetValue(part.Name, out var mark)
        ? part with { Earned = mark, AwaitsReader = false, Slip = null, Comment = "Marked by your instructor." }
        : part)];

    public IEnumerable<IGrouping<string, PartMark>> Questions => Parts.GroupBy(part => part.Name.Split('.')[0]);

    public double PossibleMarks => Parts.Sum(part => part.Marks);

    public double Earned => Parts.Sum(part => part.Earned);

    public int DaysLate => adjustment.DaysLate;

    public double Penalty =>
        Math.Round(Math.Min(Earned, (adjustment.Penalty ?? 0) + Earned * DaysLate * (adjustment.PercentPerDay ?? 0) / 100), 2);

    /// <summary>What was earned, less the penalty. Null when several files were handed in, as none is then marked.</summary>
    public double? FinalMarks => attempt.Receipt == Receipt.Duplicate ? null : Math.Max(0, Math.Round(Earned - Penalty, 2));

    /// <summary>Whether the marks go into the import files. Anything doubtful waits for the instructor to accept it.</summary>
    public bool IsReadyToUpload =>
        FinalMarks is not null && (adjustment.Accept || attempt is { Receipt: Receipt.Received, Classmate: null });

    public bool AwaitsReader => Parts.Any(part => part.AwaitsReader);

    /// <summary>What the instructor should look at.</summary>
    public IEnumerable<string> Flags => new[]
    {
        attempt.Receipt switch
        {
            Receipt.Missing => "missing",
            Receipt.Duplicate => $"duplicate: {attempt.Reason}",
            Receipt.Unreadable => $"unreadable: {attempt.Reason}",
            _ => null,
        },
        attempt.Classmate is { } classmate ? $"carries the numbers of {classmate}"
            : attempt.EditedGivens.Length > 0
                ? $"edited the given numbers of {string.Join(" and ", attempt.EditedGivens)}"
                : null,
        DaysLate > 0 ? Invariant($"late by {DaysLate} day{(DaysLate == 1 ? "" : "s")}")
            : attempt.IsLateInCanvas && adjustment is { Submitted: null, Penalty: null } ? "late according to Canvas" : null,
    }.OfType<string>();

    public string Status =>
        string.Join("; ", (attempt is { Receipt: Receipt.Received, Classmate: null } ? Flags.Prepend("graded") : Flags)
        .Concat(AwaitsReader ? ["needs a manual mark"] : []));
}
