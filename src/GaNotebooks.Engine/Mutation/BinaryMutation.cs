namespace GaNotebooks.Engine;

/// <summary>
/// Changes a bit string at random. To write your own, derive from this class and override <see cref="Mutate"/>.
/// </summary>
/// <param name="perMember">The chance that a member is mutated at all. At 1, no draw is spent on deciding.</param>
public abstract class BinaryMutation(double perMember = 1)
{
    private readonly double perMember = Require.Probability(perMember);

    /// <summary>Mutates one string and keeps the working.</summary>
    public MutationExplanation<BitString> Explain(BitString bits, Draws draws)
    {
        var child = new BitString(Require.NotNull(bits).Span);
        List<Step> working = [];
        Apply(child.Span, OperatorContext.Watched(draws, working));
        return new(bits, child, working);
    }

    internal void Apply(BitSpan bits, OperatorContext context)
    {
        if (context.Chance(perMember, "the decision to mutate a member"))
        {
            Mutate(bits, context);
        }
    }

    /// <summary>Changes the bits in place.</summary>
    protected abstract void Mutate(BitSpan bits, OperatorContext context);
}
