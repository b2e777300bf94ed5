namespace GaNotebooks.Engine;

/// <summary>The items in two random places change places.</summary>
/// <param name="perMember">The chance that a member is mutated at all.</param>
public sealed class SwapMutation(double perMember = 1) : PermutationMutation(perMember)
{
    /// <inheritdoc/>
    protected override void Mutate(Span<int> order, OperatorContext context)
    {
        var (first, second) = context.TwoPlaces(order.Length, "a place of swap mutation");
        (order[first], order[second]) = (order[second], order[first]);
        context.Working?.Note($"Their items change places.");
    }
}
