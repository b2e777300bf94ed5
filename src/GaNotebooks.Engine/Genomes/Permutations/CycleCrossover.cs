namespace GaNotebooks.Engine;

/// <summary>
/// CX (Oliver, Smith and Holland, 1987): the places fall into cycles that hold the same items in both parents. The children
/// exchange every second cycle, so each item stands where one of the parents has it.
/// </summary>
/// <param name="probability">The chance that a pair is crossed and not copied.</param>
public sealed class CycleCrossover(double probability = 1) : PermutationCrossover(probability)
{
    /// <inheritdoc/>
    protected override void Cross(Span<int> first, Span<int> second, OperatorContext context)
    {
        using var placesInFirst = Permutation.PlacesOf(first);
        using var scratch = new Scratch<int>(first.Length);
        var cycleOf = scratch.Span;
        cycleOf.Clear();
        for (int start = 0, cycles = 0; start < first.Length; start++)
        {
            cycles += cycleOf[start] == 0 ? 1 : 0;
            for (var place = start; cycleOf[place] == 0; place = placesInFirst.Span[second[place]])
            {
                cycleOf[place] = cycles;
            }
        }

        for (var place = 0; place < first.Length; place++)
        {
            if (cycleOf[place] % 2 == 0)
            {
                (first[place], second[place]) = (second[place], first[place]);
            }
        }

        context.Working?.Add(new CyclesStep(cycleOf.ToArray()));
    }
}

internal sealed record CyclesStep(int[] CycleOf);
