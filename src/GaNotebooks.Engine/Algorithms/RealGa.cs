namespace GaNotebooks.Engine;

/// <summary>The real-coded GA. By default it follows lecture K16: ring tournaments, clipping to the bounds and μ + λ.</summary>
public record RealGa : GeneticAlgorithm
{
    /// <summary>A GA for this problem with the default operators.</summary>
    public RealGa(Problem problem)
        : base(problem, new RingTournament()) => Mutation = new PolynomialMutation(eta: 20, perGene: 1.0 / problem.Bounds.Count);

    /// <summary>By default SBX with η = 20 and probability 0.9.</summary>
    public RealCrossover Crossover { get; init => field = Require.NotNull(value, nameof(Crossover)); } =
        new Sbx(eta: 20, probability: 0.9);

    /// <summary>By default polynomial with η = 20, on one variable of each child on average.</summary>
    public RealMutation Mutation { get; init => field = Require.NotNull(value, nameof(Mutation)); }

    /// <inheritdoc/>
    protected override Genome Genome => Genome.Reals;

    /// <inheritdoc/>
    protected override (Crossover Crossover, Mutation Mutation) Variation => (Crossover, Mutation);
}
