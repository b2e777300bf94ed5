namespace GaNotebooks.Engine;

/// <summary>Makes two points from two. To write your own, derive from this class and override <see cref="Cross"/>.</summary>
/// <param name="probability">The chance that a pair is crossed and not copied. At 1, no draw is spent on deciding.</param>
public abstract class RealCrossover(double probability = 1)
{
    private readonly double probability = Require.Probability(probability);

    /// <summary>
    /// Crosses one pair and keeps the working. With one (lower, upper) for each variable, children are clipped.
    /// </summary>
    public CrossoverExplanation<double[]> Explain(double[] first, double[] second, Draws draws, params Bounds[] bounds) =>
        Explain(first, second, draws, Require.NotNull(bounds), null);

    /// <summary>Crosses one pair within a problem's bounds and keeps the working.</summary>
    public CrossoverExplanation<double[]> Explain(double[] first, double[] second, Draws draws, Problem problem) =>
        Explain(first, second, draws, Require.NotNull(problem).Box, problem);

    internal void Apply(Span<double> first, Span<double> second, OperatorContext context)
    {
        if (context.Chance(probability, "the decision to cross a pair"))
        {
            Cross(first, second, context);
            context.Clip(first, this);
            context.Clip(second, this);
        }
    }

    /// <summary>
    /// Turns copies of the two parents into the two children, in place. They are clipped to the bounds afterwards.
    /// </summary>
    protected abstract void Cross(Span<double> first, Span<double> second, OperatorContext context);

    private CrossoverExplanation<double[]> Explain(
        double[] first, double[] second, Draws draws, Bounds[] bounds, Problem? problem)
    {
        double[][] children = [Require.Point(first), Require.Point(second)];
        if (first.Length != second.Length)
        {
            throw new ArgumentException(Invariant(
                $"One parent has {first.Length} variables and the other {second.Length}. Give both the same number."));
        }

        if (bounds.Length > 0)
        {
            Bounds.RequireOneEach(bounds, first, "Each parent");
        }

        List<Step> working = [];
        Apply(children[0], children[1], OperatorContext.Watched(draws, working, bounds, problem));
        return new([[.. first], [.. second]], children, working);
    }
}
