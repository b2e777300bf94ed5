namespace GaNotebooks.Engine;

/// <summary>An algorithm on real variables whose generation is a list of moves, each making one new point.</summary>
/// <typeparam name="TMove">The working of one move.</typeparam>
public abstract record MovingAlgorithm<TMove> : Algorithm
    where TMove : Move
{
    private protected MovingAlgorithm(Problem problem)
        : base(problem)
    {
    }

    /// <summary>The first population, one point for each member. By default it is random.</summary>
    public double[][]? Start { get; init => field = FirstPopulation.Copy(value, Problem); }

    private protected override int? StartSize => Start?.Length;

    /// <summary>Runs up to a generation, by default the first, and keeps that generation's working.</summary>
    public MovesExplanation<TMove> Explain(Draws draws, int generation = 1)
    {
        var (before, working, after) = Watch(generation, draws);
        return new(before, working, after);
    }

    /// <summary>The evaluated members, followed by spare rows.</summary>
    internal Population FirstMembers(int spare, OperatorContext context)
    {
        var evaluator = context.Evaluator!;
        var population = evaluator.NewPopulation(PopulationSize + spare);
        FirstPopulation.FillReals(population, PopulationSize, Start, Problem, context.Draws);
        evaluator.Evaluate(population, 0, PopulationSize);
        return population;
    }
}
