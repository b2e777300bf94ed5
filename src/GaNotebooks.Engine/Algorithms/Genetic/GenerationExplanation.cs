namespace GaNotebooks.Engine;

/// <summary>One generation of a GA, stage by stage. A cell can show the whole of it or any one stage.</summary>
public sealed class GenerationExplanation : Explanation
{
    private readonly Lazy<Member[]> crossed;

    internal GenerationExplanation(GeneticAlgorithm algorithm, Member[] population, List<Step> steps, Run run)
        : base(steps)
    {
        var (pool, survivors) = (steps.OfType<PoolStep>().Single(), steps.OfType<SurvivorsStep>().Single());
        var unevaluated = steps.OfType<CrossedStep>().Single().Children;
        (Population, Children, Run) = (population, survivors.Children, run);
        Selection = new([.. population.Select(member => member.Value)], algorithm.Problem.Goal, pool.Pool, WorkingFrom(0))
        {
            Grounds = population[0].IsConstrained || algorithm.Survival is CrowdedSurvival or StrengthSurvival
                ? (algorithm, population, pool.Scores)
                : null,
        };
        Pool = [.. pool.Pool.Select(member => population[member])];
        PairingOrder = [.. pool.Order.Select(place => place + 1)];
        Survival =
            new(algorithm.Survival, [.. population, .. Children], population.Length, survivors.Survivors, survivors.Judging);

        var pairs = steps.Index().Where(step => step.Item is PairStep)
            .Select(step => ((PairStep)step.Item, WorkingFrom(step.Index + 1)));
        var mutations = steps.Index().Where(step => step.Item is ChildStep).Select(step => WorkingFrom(step.Index + 1));
        Crossover = new(this, unevaluated, [.. pairs]);
        Mutation = new(this, unevaluated, [.. mutations]);
        crossed = new(() => [.. unevaluated.Select(child =>
            new Member(child.X, child.Bits, child.Encoding, algorithm.Problem.EvaluateAll(child.X),
                algorithm.Problem.Violation(child.X)) { IsConstrained = child.IsConstrained })]);
    }

    /// <summary>The members at the start of the generation.</summary>
    public Member[] Population { get; }

    /// <summary>How the mating pool was filled.</summary>
    public SelectionExplanation Selection { get; }

    /// <summary>The members in the mating pool.</summary>
    public Member[] Pool { get; }

    /// <summary>Pool places, counted from 1, in the order they mate: the first two form a pair, then the next two.</summary>
    public int[] PairingOrder { get; }

    /// <summary>The working of every pair.</summary>
    public CrossoverStage Crossover { get; }

    /// <summary>The children before mutation. A run has no need of their values; they are worked out when you ask.</summary>
    public Member[] Crossed => crossed.Value;

    /// <summary>The working of every child's mutation.</summary>
    public MutationStage Mutation { get; }

    /// <summary>The children after mutation.</summary>
    public Member[] Children { get; }

    /// <summary>How the next population was chosen.</summary>
    public SurvivalExplanation Survival { get; }

    /// <summary>The next population.</summary>
    public Member[] Survivors => Run.Population;

    /// <summary>The run up to the end of this generation.</summary>
    public Run Run { get; }

    private Step[] WorkingFrom(int start) => [.. Steps.Skip(start).TakeWhile(step => step is not StageStep)];
}
