namespace GaNotebooks.Engine;

/// <summary>Flips one bit, picked at random; the notes call it local mutation.</summary>
/// <param name="perMember">The chance that a member is mutated at all.</param>
public sealed class OneBitMutation(double perMember = 1) : BinaryMutation(perMember)
{
    /// <inheritdoc/>
    protected override void Mutate(BitSpan bits, OperatorContext context) =>
        bits.Flip(context.Draws.Bit(bits.Length, "one-bit mutation's choice of bit"));
}
