namespace GaNotebooks.Engine;

/// <summary>Makes two bit strings from two. To write your own, derive from this class and override <c>Cross</c>.</summary>
/// <param name="probability">The chance that a pair is crossed and not copied. At 1, no draw is spent on deciding.</param>
public abstract class BinaryCrossover(double probability = 1) : Crossover(probability)
{
    /// <summary>Crosses one pair and keeps the working.</summary>
    public CrossoverExplanation<BitString> Explain(BitString first, BitString second, Draws draws)
    {
        BitString.RequireSameLength(Require.NotNull(first), Require.NotNull(second));
        var step =
            OperatorContext.Watch<CrossoverStep>(draws, context => Apply(Individual.Of(first), Individual.Of(second), context));
        return new(step, individual => individual.ToBitString());
    }

    /// <summary>Turns copies of the two parents into the two children, in place.</summary>
    protected abstract void Cross(BitSpan first, BitSpan second, OperatorContext context);

    private protected sealed override void Cross(Individual first, Individual second, OperatorContext context) =>
        Cross(first.Bits, second.Bits, context);
}
