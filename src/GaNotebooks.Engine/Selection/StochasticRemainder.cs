namespace GaNotebooks.Engine;

/// <summary>
/// Gives each member the whole part of its expected copies, then spins a wheel of the fractions for the places left.
/// </summary>
/// <param name="fitness">How values become slices. By default the value itself, or 1 / (1 + f) when minimising.</param>
public sealed class StochasticRemainder(Fitness? fitness = null) : WheelSelection(fitness)
{
    private protected override void Read(Wheel wheel, Span<int> pool, OperatorContext context)
    {
        using var fractions = new Scratch<double>(wheel.Count);
        var filled = 0;
        for (var member = 0; member < wheel.Count; member++)
        {
            // The slack keeps 1.9999999999999998 from losing a certain copy.
            var expected = pool.Length * wheel.Share(member);
            var certain = Math.Min((int)(expected + 1e-9), pool.Length - filled);
            pool.Slice(filled, certain).Fill(member);
            filled += certain;
            fractions.Span[member] = Math.Max(0, expected - certain);
            context.Working?.Add(new CertainStep(certain));
        }

        new Wheel(fractions.Span, null, context).Spin(pool[filled..]);
    }
}

internal sealed record CertainStep(int Copies) : Step;
