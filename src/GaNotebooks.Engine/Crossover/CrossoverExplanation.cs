namespace GaNotebooks.Engine;

/// <summary>Two children and how they were made.</summary>
/// <typeparam name="TGenes">A bit string or a point.</typeparam>
public sealed class CrossoverExplanation<TGenes> : Explanation
{
    internal CrossoverExplanation(TGenes[] parents, TGenes[] children, IReadOnlyList<Step> steps)
        : base(steps) => (Parents, Children) = (parents, children);

    /// <summary>The two parents.</summary>
    public TGenes[] Parents { get; }

    /// <summary>The two children, each in the place of its own parent.</summary>
    public TGenes[] Children { get; }
}
