namespace GaNotebooks.Engine;

/// <summary>Reverses the stretch from one random place to another. In a tour that changes only two edges: a 2-opt move.</summary>
/// <param name="perMember">The chance that a member is mutated at all.</param>
public sealed class InversionMutation(double perMember = 1) : PermutationMutation(perMember)
{
    /// <inheritdoc/>
    protected override void Mutate(Span<int> order, OperatorContext context)
    {
        var (first, second) = context.TwoPlaces(order.Length, "a place of inversion mutation");
        order[Math.Min(first, second)..(Math.Max(first, second) + 1)].Reverse();
        context.Working?.Note($"The stretch from one to the other is reversed.");
    }
}
