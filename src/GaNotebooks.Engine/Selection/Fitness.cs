namespace GaNotebooks.Engine;

/// <summary>
/// A rule that turns objective values into the non-negative fitness that a wheel needs. To write your own, derive from this
/// class and override <see cref="Assign"/>.
/// </summary>
public abstract class Fitness : Operator
{
    /// <summary>The value itself when maximising, and 1 / (1 + f) when minimising.</summary>
    public static Fitness Plain { get; } = new PlainFitness();

    /// <summary>Whether it asks only who beats whom. Such a rule also serves members that are compared by fronts.</summary>
    public virtual bool UsesOnlyRanks => false;

    /// <summary>
    /// Linear scaling: an average member expects one copy and the best expects <paramref name="best"/>, or fewer if the worst
    /// would otherwise fall below 0. Values may be negative.
    /// </summary>
    public static Fitness Scaled(double best = 2) => new ScaledFitness(best);

    /// <summary>
    /// Linear ranking: expected copies fall evenly from <paramref name="best"/> for the best member to 2 − best for the worst.
    /// Tied members share their ranks.
    /// </summary>
    public static Fitness Ranked(double best = 2) => new RankedFitness(best);

    /// <summary>
    /// Fitness sharing (Goldberg and Richardson, 1987): members within a radius of each other share their fitness, so that a
    /// population spreads over several optima. Use it with a survival rule that keeps the children.
    /// </summary>
    /// <param name="radius">σ share, as <see cref="Individual.DistanceTo"/> measures it.</param>
    /// <param name="of">The fitness that is shared. By default <see cref="Plain"/>.</param>
    /// <param name="alpha">The shape of the sharing function 1 − (d / radius)^α.</param>
    public static Fitness Shared(double radius, Fitness? of = null, double alpha = 1) => new SharedFitness(radius, of, alpha);

    /// <summary>Writes each member's fitness: 0 or more, and larger for the better.</summary>
    public abstract void Assign(Standings members, Span<double> fitness, OperatorContext context);

    /// <summary>What the working calls this fitness, or null if it is the value itself.</summary>
    public virtual string? NameFor(Goal goal) => GetType().Name;
}
