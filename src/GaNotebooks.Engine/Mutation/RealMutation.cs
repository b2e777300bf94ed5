namespace GaNotebooks.Engine;

/// <summary>Moves a point at random. To write your own, derive from this class and override <see cref="Mutate"/>.</summary>
/// <param name="perMember">The chance that a member is mutated at all. At 1, no draw is spent on deciding.</param>
/// <param name="perGene">The chance for each variable of such a member. At 1, no draw is spent on deciding.</param>
public abstract class RealMutation(double perMember = 1, double perGene = 1)
{
    private const string Purpose = "the decision to mutate a variable";
    private readonly double perMember = Require.Probability(perMember), perGene = Require.Probability(perGene);

    /// <summary>
    /// Mutates one point and keeps the working. With one (lower, upper) for each variable, the child is clipped.
    /// </summary>
    public MutationExplanation<double[]> Explain(double[] parent, Draws draws, params Bounds[] bounds)
    {
        var child = Require.Point(parent);
        List<Step> working = [];
        var context = OperatorContext.Watched(draws, working, Require.NotNull(bounds));
        if (bounds.Length > 0)
        {
            Bounds.RequireOneEach(bounds, parent, "The parent");
        }

        Apply(child, context);
        context.Clip(child, this); // In a run no parent is out of bounds, but here one may be.
        return new([.. parent], child, working);
    }

    internal void Apply(Span<double> point, OperatorContext context)
    {
        if (!context.Chance(perMember, "the decision to mutate a member"))
        {
            return;
        }

        for (var variable = 0; (variable = context.NextHit(variable, point.Length, perGene, Purpose)) < point.Length; variable++)
        {
            point[variable] = Mutate(point[variable], variable, context);
            context.Clip(ref point[variable], variable, this);
        }
    }

    /// <summary>The new value of one variable, counted from 0. It is clipped to the bounds afterwards.</summary>
    protected abstract double Mutate(double value, int variable, OperatorContext context);
}
