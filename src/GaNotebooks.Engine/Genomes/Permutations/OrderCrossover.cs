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
        using var scratch = new Scratch<int>(2 * first.Length);
        var firstDonor = FromSecondCut(first, end, scratch.Span[..first.Length]);
        var secondDonor = FromSecondCut(second, end, scratch.Span[first.Length..]);
        FillAround(first, secondDonor, start, end);
        FillAround(second, firstDonor, start, end);
        context.Working?.Add(new FillingStep(start, end));
    }

    private static Span<int> FromSecondCut(Span<int> parent, int end, Span<int> items)
    {
        parent[end..].CopyTo(items);
        parent[..end].CopyTo(items[^end..]);
        return items;
    }

    private static void FillAround(Span<int> child, Span<int> donor, int start, int end)
    {
        using var scratch = new Scratch<bool>(child.Length);
        var isKept = scratch.Span;
        isKept.Clear();
        foreach (var item in child[start..end])
        {
            isKept[item] = true;
        }

        // Close up the donor's other items. This is arithmetic, because no processor can predict a branch on what is kept.
        var count = 0;
        foreach (var item in donor)
        {
            donor[count] = item;
            count += isKept[item] ? 0 : 1;
        }

        var tail = child.Length - end;
        donor[..tail].CopyTo(child[end..]);
        donor[tail..count].CopyTo(child);
    }
}

internal sealed record FillingStep(int Start, int End);
