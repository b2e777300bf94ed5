namespace GaNotebooks.Engine;

/// <summary>What the binary and the real GA share: select a pool, cross and mutate it, and let some survive.</summary>
public abstract record GeneticAlgorithm : Algorithm
{
    private protected GeneticAlgorithm(Problem problem, Selection selection)
        : base(problem) => Selection = selection;

    /// <summary>Fills the mating pool.</summary>
    public Selection Selection { get; init => field = Require.NotNull(value, nameof(Selection)); }

    /// <summary>Who mates with whom; by default <see cref="Pairing.Shuffled"/>.</summary>
    public Pairing Pairing { get; init; }

    /// <summary>Who forms the next population; by default μ + λ.</summary>
    public Survival Survival { get; init => field = Require.NotNull(value, nameof(Survival)); } = Survival.Plus;

    /// <summary>The number of children in a generation, λ. By default, the population size.</summary>
    public int ChildCount
    {
        get => field > 0 ? field : PopulationSize;
        init => field = Require.Between(1, MostMembers, value, nameof(ChildCount));
    }

    private protected override bool FindsFronts => Survival is CrowdedSurvival or StrengthSurvival;

    /// <summary>Runs up to a generation, by default the first, and keeps that generation's working.</summary>
    public GenerationExplanation Explain(Draws draws, int generation = 1)
    {
        var (before, working, after) = Watch(generation, draws);
        return new(this, before, working, after);
    }

    internal abstract void Fill(Population population, Draws draws);

    internal abstract void Cross(Population population, int first, int second, OperatorContext context);

    internal abstract void Mutate(Population population, int member, OperatorContext context);

    internal override Search NewSearch(OperatorContext context)
    {
        Survival.RequireSizes(PopulationSize, ChildCount);
        return new GeneticSearch(this, context);
    }
}
