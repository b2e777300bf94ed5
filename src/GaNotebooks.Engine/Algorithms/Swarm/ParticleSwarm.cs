namespace GaNotebooks.Engine;

/// <summary>
/// Particle swarm optimisation: each particle keeps some speed, and is pulled towards its own best point and the swarm's.
/// </summary>
public sealed record ParticleSwarm : MovingAlgorithm<ParticleMove>
{
    /// <summary>A swarm for this problem, with Clerc and Kennedy's constants.</summary>
    public ParticleSwarm(Problem problem)
        : base(problem)
    {
    }

    /// <summary>w, the share of its velocity that a particle keeps. By default 0.7298.</summary>
    public double Inertia { get; init => field = Require.Factor(value, nameof(Inertia)); } = 0.7298;

    /// <summary>c₁, the pull towards the particle's own best point. By default 1.49618.</summary>
    public double Cognitive { get; init => field = Require.Factor(value, nameof(Cognitive)); } = 1.49618;

    /// <summary>c₂, the pull towards the swarm's best point. By default 1.49618.</summary>
    public double Social { get; init => field = Require.Factor(value, nameof(Social)); } = 1.49618;

    /// <summary>The largest step in each variable, as a share of its range. By default 0.5.</summary>
    public double SpeedLimit { get; init => field = Require.Factor(value, nameof(SpeedLimit)); } = 0.5;

    /// <summary>The first velocities, one for each particle. By default they are random, within the speed limit.</summary>
    public double[][]? StartVelocities
    {
        get;
        init => field = value?.Select(velocity =>
        {
            Bounds.RequireOneEach(Problem.Box, velocity, "A start velocity");
            return Require.Point(velocity, nameof(StartVelocities));
        }).ToArray();
    }

    internal override Search NewSearch(OperatorContext context)
    {
        var given = StartVelocities?.Length ?? PopulationSize;
        Require.That(given == PopulationSize, given, "The number of start velocities",
            Invariant($"{PopulationSize}, one for each particle"));
        return new SwarmSearch(this, context);
    }
}
