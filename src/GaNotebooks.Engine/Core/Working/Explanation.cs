namespace GaNotebooks.Engine;

/// <summary>A result together with the working that led to it. As the last line of a cell, it shows that working.</summary>
public abstract class Explanation
{
    private protected Explanation(IReadOnlyList<object> steps) => Steps = steps;

    internal IReadOnlyList<object> Steps { get; }
}
