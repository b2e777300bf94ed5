namespace GaNotebooks.Engine;

/// <summary>Flips every bit whose own draw falls below the probability; the notes call it global mutation.</summary>
/// <param name="perBit">The chance for each bit, often 1 / length.</param>
public sealed class BitwiseMutation(double perBit) : BinaryMutation
{
    private readonly double perBit = Require.Probability(perBit);

    /// <inheritdoc/>
    protected override void Mutate(BitSpan bits, OperatorContext context)
    {
        foreach (var bit in context.HitsAmong(bits.Length, perBit, "bitwise mutation, with one draw for each bit,"))
        {
            bits.Flip(bit);
        }
    }
}
