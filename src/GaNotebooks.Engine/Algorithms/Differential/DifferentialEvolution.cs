namespace GaNotebooks.Engine;

/// <summary>Which member a difference is added to.</summary>
public enum DifferenceBase
{
    /// <summary>A random one: DE/rand/1.</summary>
    Random,

    /// <summary>The best: DE/best/1. When the best is itself the target, a random one.</summary>
    Best,
}

/// <summary>Which variables a trial takes from the mutant. One, picked at random, always does.</summary>
public enum DifferenceCrossover
{
    /// <summary>Each other variable whose own draw is below the rate.</summary>
    Binomial,

    /// <summary>Those that follow it, wrapping round, for as long as the draws are below the rate.</summary>
    Exponential,
}

/// <summary>
/// Differential evolution (Storn and Price, 1997): each member is challenged by a point made from the difference of two others.
/// </summary>
public sealed record DifferentialEvolution : MovingAlgorithm<DifferenceMove>
{
    /// <summary>DE/rand/1/bin for this problem. It needs at least 4 members.</summary>
    public DifferentialEvolution(Problem problem)
        : base(problem)
    {
    }

    /// <summary>F, by which the difference is multiplied. By default 0.5.</summary>
    public double Scale { get; init => field = Require.Factor(value, nameof(Scale)); } = 0.5;

    /// <summary>CR. By default 0.9.</summary>
    public double CrossoverRate { get; init => field = Require.Probability(value, nameof(CrossoverRate)); } = 0.9;

    /// <summary>By default a random member.</summary>
    public DifferenceBase Base { get; init; }

    /// <summary>By default binomial.</summary>
    public DifferenceCrossover Crossover { get; init; }

    private protected override int LeastMembers => 4;

    internal override Search NewSearch(OperatorContext context) => new DifferenceSearch(this, context);
}
