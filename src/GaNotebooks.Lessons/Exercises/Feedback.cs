namespace GaNotebooks.Lessons;

internal enum Mark
{
    Unanswered,
    Right,
    Wrong,
}

/// <summary>What an exercise says back. Without a message, it shows how to answer.</summary>
internal sealed record Feedback(Mark Mark, string? Message)
{
    public static Feedback Unanswered { get; } = new(Mark.Unanswered, null);

    public static Feedback Right { get; } = new(Mark.Right, "Change the practice number for a new problem.");

    public static Feedback Wrong(string message) => new(Mark.Wrong, message);
}
