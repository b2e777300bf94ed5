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
        var evaluator = context.Evaluator ?? throw new InvalidOperationException(
            "Linear crossover keeps the best two of three candidates, so it needs a problem. "
            + "Pass one to Explain after the draws.");
        var candidates = context.Spare ??= evaluator.NewPopulation(Weights.Length);
        for (var candidate = 0; candidate < Weights.Length; candidate++)
        {
            var point = candidates.Reals(candidate);
            for (var variable = 0; variable < point.Length; variable++)
            {
                point[variable] = Weights[candidate].First * first[variable] + Weights[candidate].Second * second[variable];
            }

            context.Clip(point, this);
            evaluator.Evaluate(candidates, candidate);
        }

        Span<int> kept = stackalloc int[2];
        new Standings(candidates, Weights.Length, evaluator.Problem.Goal).TakeBest(kept);
        candidates.Reals(kept[0]).CopyTo(first);
        candidates.Reals(kept[1]).CopyTo(second);
        context.Working?.Add(new LinearStep(Weights, evaluator.Snapshot(candidates, 0, Weights.Length), kept.ToArray()));
    }
}

internal sealed record LinearStep((double First, double Second)[] Weights, Member[] Candidates, int[] Kept) : Step;
