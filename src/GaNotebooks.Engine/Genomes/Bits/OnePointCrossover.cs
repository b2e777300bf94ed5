namespace GaNotebooks.Engine;

/// <summary>Cuts both parents at one random site and swaps their tails.</summary>
/// <param name="probability">The chance that a pair is crossed and not copied.</param>
public sealed class OnePointCrossover(double probability = 1) : BinaryCrossover(probability)
{
    /// <inheritdoc/>
    protected override void Cross(BitSpan first, BitSpan second, OperatorContext context)
    {
        var site = context.Cut(first.Length, "one-point crossover");
        first.SwapTails(second, site);
    }
}
