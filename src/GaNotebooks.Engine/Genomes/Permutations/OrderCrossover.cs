namespace GaNotebooks.Engine;

/// <summary>
/// OX (Davis, 1985): each child keeps its own parent's segment between two cuts. The other items follow in the order that the
/// other parent has them, reading and writing from the second cut on and wrapping round.
/// </summary>
/// <param name="probability">The chance that a pair is crossed and not copied.</param>
public sealed class OrderCrossover(double probability = 1) : PermutationCrossover(probability)
{
    /// <inheritdoc/>
    protected override void Cross(Span<int> first, Span<int> second, OperatorContext context)
    {
        var (start, end) = context.Segment(first.Length, "a cut of order crossover");
        using var firstParent = new Scratch<int>(first.Length);
        first.CopyTo(firstParent.Span);
        FillAround(first, second, start, end);
        FillAround(second, firstParent.Span, start, end);
        context.Working?.Add(new FillingStep(start, end));
    }

    private static void FillAround(Span<int> child, ReadOnlySpan<int> donor, int start, int end)
    {
        using var places = Permutation.PlacesOf(child);
        var (length, write) = (child.Length, end);
        for (var read = end; read < end + length; read++)
        {
            var item = donor[read < length ? read : read - length];
            if (places.Span[item] < start || places.Span[item] >= end)
            {
                child[write < length ? write : write - length] = item;
                write++;
            }
        }
    }
}

internal sealed record FillingStep(int Start, int End);
