namespace GaNotebooks.Engine;

/// <summary>Makes two bit strings from two. To write your own, derive from this class and override <see cref="Cross"/>.</summary>
/// <param name="probability">The chance that a pair is crossed and not copied. At 1, no draw is spent on deciding.</param>
public abstract class BinaryCrossover(double probability = 1)
{
    private readonly double probability = Require.Probability(probability);

    /// <summary>Crosses one pair and keeps the working.</summary>
    public CrossoverExplanation<BitString> Explain(BitString first, BitString second, Draws draws)
    {
        BitString.RequireSameLength(Require.NotNull(first), Require.NotNull(second));
        BitString[] children = [new(first.Span), new(second.Span)];
        List<Step> working = [];
        Apply(children[0].Span, children[1].Span, OperatorContext.Watched(draws, working));
        return new([first, second], children, working);
    }

    internal void Apply(BitSpan first, BitSpan second, OperatorContext context)
    {
        if (context.Chance(probability, "the decision to cross a pair"))
        {
            Cross(first, second, context);
        }
    }

    /// <summary>Turns copies of the two parents into the two children, in place.</summary>
    protected abstract void Cross(BitSpan first, BitSpan second, OperatorContext context);
}
