namespace GaNotebooks.Engine;

/// <summary>A mutated member and how it came about.</summary>
/// <typeparam name="TGenes">A bit string or a point.</typeparam>
public sealed class MutationExplanation<TGenes> : Explanation
{
    internal MutationExplanation(TGenes parent, TGenes child, IReadOnlyList<Step> steps)
        : base(steps) => (Parent, Child) = (parent, child);

    /// <summary>The member before mutation.</summary>
    public TGenes Parent { get; }

    /// <summary>The member after mutation, which may be unchanged.</summary>
    public TGenes Child { get; }
}
