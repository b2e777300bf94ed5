namespace GaNotebooks.Grading;

/// <summary>Whether there was anything to mark.</summary>
internal enum Receipt
{
    Received,
    Missing,
    Duplicate,
    Unreadable,
}

/// <summary>What one student handed in, and the marks that the key gives it.</summary>
internal sealed record Attempt(Student Student, Receipt Receipt, string Reason = "")
{
    public string[] EditedGivens { get; init; } = [];

    /// <summary>The classmate whose numbers the notebook carries, if it does.</summary>
    public string? Classmate { get; init; }

    public bool IsLateInCanvas { get; init; }

    public PartMark[] Parts { get; init; } = [];
}
