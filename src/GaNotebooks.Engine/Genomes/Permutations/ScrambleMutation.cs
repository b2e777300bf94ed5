namespace GaNotebooks.Engine;

/// <summary>Shuffles the stretch from one random place to another.</summary>
/// <param name="perMember">The chance that a member is mutated at all.</param>
public sealed class ScrambleMutation(double perMember = 1) : PermutationMutation(perMember)
{
    /// <inheritdoc/>
    protected override void Mutate(Span<int> order, OperatorContext context)
    {
        var (first, second) = context.TwoPlaces(order.Length, "a place of scramble mutation");
        var stretch = order[Math.Min(first, second)..(Math.Max(first, second) + 1)];
        using var shuffled = new Scratch<int>(stretch.Length);
        context.Shuffle(shuffled.Span, "the shuffle of scramble mutation");
        foreach (ref var entry in shuffled.Span)
        {
            entry = stretch[entry];
        }

        shuffled.Span.CopyTo(stretch);
    }
}
