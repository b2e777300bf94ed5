namespace GaNotebooks.Engine;

/// <summary>Flips every bit whose own draw falls below the probability; the notes call it global mutation.</summary>
/// <param name="perBit">The chance for each bit, often 1 / length.</param>
public sealed class BitwiseMutation(double perBit) : BinaryMutation
{
    private const string Purpose = "bitwise mutation, with one draw for each bit,";
    private readonly double perBit = Require.Probability(perBit);

    /// <inheritdoc/>
    protected override void Mutate(BitSpan bits, OperatorContext context)
    {
        for (var bit = 0; (bit = context.NextHit(bit, bits.Length, perBit, Purpose)) < bits.Length; bit++)
        {
            bits.Flip(bit);
        }
    }
}
