namespace GaNotebooks.Engine;

/// <summary>Changes a bit string at random. To write your own, derive from this class and override <c>Mutate</c>.</summary>
/// <param name="perMember">The chance that a member is mutated at all. At 1, no draw is spent on deciding.</param>
public abstract class BinaryMutation(double perMember = 1) : Mutation(perMember)
{
    /// <summary>Mutates one string and keeps the working.</summary>
    public MutationExplanation<BitString> Explain(BitString bits, Draws draws) => new(
        OperatorContext.Watch<MutationStep>(draws, context => Apply(Individual.Of(Require.NotNull(bits)), context)),
        individual => individual.ToBitString());

    /// <summary>Changes the bits in place.</summary>
    protected abstract void Mutate(BitSpan bits, OperatorContext context);

    private protected sealed override void Mutate(Individual individual, OperatorContext context) =>
        Mutate(individual.Bits, context);
}
