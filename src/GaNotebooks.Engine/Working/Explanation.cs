namespace GaNotebooks.Engine;

/// <summary>A result together with the working that led to it. As the last line of a cell, it shows that working.</summary>
public abstract class Explanation
{
    private protected Explanation(IReadOnlyList<Step> steps) => Steps = steps;

    internal IReadOnlyList<Step> Steps { get; }
}
