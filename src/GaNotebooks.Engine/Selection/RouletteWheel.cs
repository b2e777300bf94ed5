namespace GaNotebooks.Engine;

/// <summary>
/// Spins a wheel once for each place in the pool. A member's slice is in proportion to its fitness: the value itself when
/// maximising, 1 / (1 + f) when minimising.
/// </summary>
/// <remarks>A draw on a boundary goes to the slice that ends there. If every fitness is 0, the slices are equal.</remarks>
public sealed class RouletteWheel : Selection
{
    /// <inheritdoc/>
    protected override void Fill(Standings members, Span<int> pool, OperatorContext context)
    {
        using var fitness = new Scratch<double>(members.Count);
        Fitness.Assign(members, fitness.Span);
        var wheel = new Wheel(fitness.Span, members.Goal == Goal.Minimize ? "1/(1 + f)" : null, context);
        foreach (ref var place in pool)
        {
            place = wheel.MemberAt(context.Draws.Uniform("a spin of the roulette wheel"));
        }
    }
}
