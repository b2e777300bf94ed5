namespace GaNotebooks.Engine;

/// <summary>
/// Wright's linear crossover (1991): three candidates on the line through the parents, of which the best two are kept, best
/// first. It spends three evaluations on each pair, so Explain needs the problem.
/// </summary>
/// <param name="probability">The chance that a pair is crossed and not copied.</param>
public sealed class LinearCrossover(double probability = 1) : RealCrossover(probability)
{
    private static readonly (double First, double Second)[] Weights = [(0.5, 0.5), (1.5, -0.5), (-0.5, 1.5)];

    /// <inheritdoc/>
    protected override void Cross(Span<double> first, Span<double> second, OperatorContext context)
    {
        var candidates = context.Spare(Weights.Length);
        for (var candidate = 0; candidate < Weights.Length; candidate++)
        {
            for (var j = 0; j < first.Length; j++)
            {
                candidates[candidate][j] = Weights[candidate].First * first[j] + Weights[candidate].Second * second[j];
            }

            context.Evaluate(candidates[candidate]);
        }

        // Counting who is better serves one objective and several alike.
        var standings = candidates.Standings;
        for (var candidate = 0; candidate < Weights.Length; candidate++)
        {
            standings.Assign(candidate, new(0, candidates.CountBetterThan(candidates[candidate])));
        }

        Span<int> kept = stackalloc int[2];
        standings.TakeBest(kept);
        candidates[kept[0]].X.CopyTo(first);
        candidates[kept[1]].X.CopyTo(second);
        context.Working?.Add(new LinearStep(
            Weights, [.. candidates.Select(each => each.X.ToArray())], [.. candidates.Select(each => each.ToMember())],
            kept.ToArray()));
    }
}

internal sealed record LinearStep((double First, double Second)[] Weights, double[][] Points, Member[] Candidates, int[] Kept);
