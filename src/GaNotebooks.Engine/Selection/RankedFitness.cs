namespace GaNotebooks.Engine;

internal sealed class RankedFitness(double best) : Fitness
{
    internal override string Assign(Standings members, Span<double> fitness)
    {
        using var scratch = new Scratch<int>(members.Count);
        var order = scratch.Span;
        members.TakeBest(order);
        for (int first = 0, last = 0; first < order.Length; first = ++last)
        {
            while (last + 1 < order.Length && !members.Beats(order[first], order[last + 1]))
            {
                last++;
            }

            var shareBelowBest = 0.5 * (first + last) / Math.Max(1, order.Length - 1);
            foreach (var member in order[first..(last + 1)])
            {
                fitness[member] = best - 2 * (best - 1) * shareBelowBest;
            }
        }

        return "by rank";
    }
}
