namespace GaNotebooks.Engine;

/// <summary>The real-coded GA. By default it follows lecture K16: ring tournaments, clipping to the bounds and μ + λ.</summary>
public record RealGa : GeneticAlgorithm
{
    /// <summary>A GA for this problem with the default operators.</summary>
    public RealGa(Problem problem)
        : base(problem, new RingTournament()) => Mutation = new PolynomialMutation(eta: 20, perGene: 1.0 / problem.Box.Length);

    /// <summary>For several objectives, with the tournaments and the SBX that such algorithms were published with.</summary>
    private protected RealGa(Problem problem, Survival survival)
        : this(problem) => (Survival, Selection, Crossover) =
            (survival, new RoundTournament(), new Sbx(eta: 20, probability: 0.9, exchange: true));

    /// <summary>By default SBX with η = 20 and probability 0.9.</summary>
    public RealCrossover Crossover { get; init => field = Require.NotNull(value, nameof(Crossover)); } =
        new Sbx(eta: 20, probability: 0.9);

    /// <summary>By default polynomial with η = 20, on one variable of each child on average.</summary>
    public RealMutation Mutation { get; init => field = Require.NotNull(value, nameof(Mutation)); }

    /// <summary>The first population, one point for each member. By default it is random.</summary>
    public double[][]? Start { get; init => field = FirstPopulation.Copy(value, Problem); }

    private protected override int? StartSize => Start?.Length;

    internal override void Fill(Population population, Draws draws) =>
        FirstPopulation.FillReals(population, PopulationSize, Start, Problem, draws);

    internal override void Cross(Population population, int first, int second, OperatorContext context) =>
        Crossover.Apply(population.Reals(first), population.Reals(second), context);

    internal override void Mutate(Population population, int member, OperatorContext context) =>
        Mutation.Apply(population.Reals(member), context);
}
