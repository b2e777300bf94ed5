namespace GaNotebooks.Engine;

/// <summary>A rule that turns objective values into the non-negative fitness that a wheel needs.</summary>
public abstract class Fitness
{
    private protected Fitness()
    {
    }

    /// <summary>The value itself when maximising, and 1 / (1 + f) when minimising.</summary>
    public static Fitness Plain { get; } = new PlainFitness();

    /// <summary>
    /// Linear scaling: an average member expects one copy and the best expects <paramref name="best"/>, or fewer if the worst
    /// would otherwise fall below 0. Values may be negative.
    /// </summary>
    public static Fitness Scaled(double best = 2) =>
        new ScaledFitness(Require.That(best >= 1 && double.IsFinite(best), best, nameof(best), "a number of copies, 1 or more"));

    /// <summary>
    /// Linear ranking: expected copies fall evenly from <paramref name="best"/> for the best member to 2 − best for the worst.
    /// Tied members share their ranks.
    /// </summary>
    public static Fitness Ranked(double best = 2) =>
        new RankedFitness(Require.That(best is >= 1 and <= 2, best, nameof(best), "a number of copies from 1 to 2"));

    /// <summary>
    /// Writes each member's fitness. Returns the rule's name for the working, or null if fitness is the value itself.
    /// </summary>
    internal abstract string? Assign(Standings members, Span<double> fitness);
}
