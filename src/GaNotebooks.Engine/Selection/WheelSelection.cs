namespace GaNotebooks.Engine;

/// <summary>Selection in proportion to fitness. The kinds differ only in how they read members off the wheel.</summary>
/// <remarks>A draw on a boundary goes to the slice that ends there. If every fitness is 0, the slices are equal.</remarks>
public abstract class WheelSelection : Selection
{
    private readonly Fitness fitness;

    private protected WheelSelection(Fitness? fitness) => this.fitness = fitness ?? Fitness.Plain;

    /// <inheritdoc/>
    protected sealed override void Fill(Standings members, Span<int> pool, OperatorContext context)
    {
        using var slices = new Scratch<double>(members.Count);
        var rule = fitness.Assign(members, slices.Span);
        Read(new(slices.Span, rule, context), pool, context);
    }

    private protected abstract void Read(Wheel wheel, Span<int> pool, OperatorContext context);
}
