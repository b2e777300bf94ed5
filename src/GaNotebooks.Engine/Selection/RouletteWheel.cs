namespace GaNotebooks.Engine;

/// <summary>Spins the wheel once for each place in the pool.</summary>
/// <param name="fitness">How values become slices. By default the value itself, or 1 / (1 + f) when minimising.</param>
public sealed class RouletteWheel(Fitness? fitness = null) : WheelSelection(fitness)
{
    /// <inheritdoc/>
    protected override void Read(Wheel wheel, Span<int> pool, OperatorContext context) => wheel.Spin(pool);
}
