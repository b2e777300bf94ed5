using System.Numerics;

namespace GaNotebooks.Engine;

/// <summary>Blackman and Vigna's xoshiro256**, its state filled by SplitMix64. System.Random may change between runtimes.</summary>
internal sealed class SeededDraws : Draws
{
    private ulong state0, state1, state2, state3;
    private double lastProbability, gapScale;

    public SeededDraws(long seed)
    {
        var counter = (ulong)seed;
        (state0, state1, state2, state3) = (SplitMix(ref counter), SplitMix(ref counter), SplitMix(ref counter), SplitMix(ref counter));
    }

    public override double Uniform(string purpose = "your code") => (long)(Next() >> 11) * (1.0 / (1L << 53));

    public override void Shuffle(Span<int> order, string purpose = "your code")
    {
        // Fisher and Yates, inside out, so the span needs no filling first.
        for (var place = 0; place < order.Length; place++)
        {
            var other = Below(place + 1);
            order[place] = order[other];
            order[other] = place;
        }
    }

    internal override int Pick(Choice choice, int count, string purpose) => Below(count);

    internal override void FillBits(BitSpan bits, string purpose)
    {
        foreach (ref var word in bits.Words)
        {
            word = Next();
        }

        bits.ClearPadding();
    }

    internal override int NextHit(int start, int count, double probability, string purpose, List<Step>? working)
    {
        if (probability != lastProbability)
        {
            (lastProbability, gapScale) = (probability, 1 / Math.Min(Math.Log(1 - probability), -probability));
        }

        // The gap between hits is geometric, so one draw skips all the misses.
        var gap = Math.Log(1 - Uniform()) * gapScale;
        return gap < count - start ? start + (int)gap : count;
    }

    private static ulong SplitMix(ref ulong counter)
    {
        var mixed = counter += 0x9E3779B97F4A7C15;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }

    private int Below(int count) => (int)Math.BigMul(Next(), (ulong)count, out _);

    private ulong Next()
    {
        var result = BitOperations.RotateLeft(state1 * 5, 7) * 9;
        var shifted = state1 << 17;
        state2 ^= state0;
        state3 ^= state1;
        state1 ^= state2;
        state0 ^= state3;
        state2 ^= shifted;
        state3 = BitOperations.RotateLeft(state3, 45);
        return result;
    }
}
