namespace GaNotebooks.Engine;

/// <summary>The GA for orders, such as tours and schedules.</summary>
public sealed record PermutationGa : GeneticAlgorithm
{
    /// <summary>A GA for this problem with the default operators and 100 members.</summary>
    public PermutationGa(Problem problem)
        : base(problem, new RoundTournament())
    {
    }

    /// <summary>By default order crossover with probability 0.9.</summary>
    public PermutationCrossover Crossover { get; init => field = Require.NotNull(value, nameof(Crossover)); } =
        new OrderCrossover(0.9);

    /// <summary>By default inversion, of half the children.</summary>
    public PermutationMutation Mutation { get; init => field = Require.NotNull(value, nameof(Mutation)); } =
        new InversionMutation(perMember: 0.5);

    /// <summary>Orders for the first population. The members that it does not give are random.</summary>
    public new int[][]? Start
    {
        get => base.Start?.Select(order => Array.ConvertAll(order, item => (int)item)).ToArray();
        init => base.Start = value?.Select(order => Array.ConvertAll(order, item => (double)item)).ToArray();
    }

    /// <inheritdoc/>
    protected override int UsualMembers => 100;

    /// <inheritdoc/>
    protected override Genome Genome => Genome.Order;

    /// <inheritdoc/>
    protected override (Crossover Crossover, Mutation Mutation) Variation => (Crossover, Mutation);
}
