namespace GaNotebooks.Engine;

/// <summary>
/// The self-adaptive (μ, λ) evolution strategy: each child mutates its parent's step size first, and then steps with it.
/// </summary>
public sealed record EvolutionStrategy : MovingAlgorithm<StrategyMove>
{
    /// <summary>A strategy for this problem, by default with 5 members.</summary>
    public EvolutionStrategy(Problem problem)
        : base(problem)
    {
    }

    /// <summary>The first σ, as a share of each variable's range. By default 0.1.</summary>
    public double StepSize { get; init => field = Require.Share(value, nameof(StepSize)); } = 0.1;

    /// <summary>λ. By default 7 for each member.</summary>
    public int ChildCount
    {
        get => field > 0 ? field : 7 * PopulationSize;
        init => field = Require.Between(1, MostMembers, value, nameof(ChildCount));
    }

    /// <summary>By default (μ, λ).</summary>
    public Survival Survival { get; init => field = Require.NotNull(value, nameof(Survival)); } = Survival.Comma;

    private protected override int LeastMembers => 1;

    private protected override int UsualMembers => 5;

    internal override Search NewSearch(OperatorContext context)
    {
        Survival.RequireSizes(PopulationSize, ChildCount);
        return new Brood(this, context);
    }

    private sealed class Brood(EvolutionStrategy settings, OperatorContext context)
        : MovingSearch(settings.FirstMembers(settings.ChildCount, context), settings.PopulationSize, context)
    {
        private readonly int children = settings.ChildCount;
        private readonly double rate = 1 / Math.Sqrt(settings.Problem.Box.Length);
        private readonly int[] survivors = new int[settings.PopulationSize];
        private Population next = context.Evaluator!.NewPopulation(settings.PopulationSize + settings.ChildCount);
        private double[] stepSizes = [.. Enumerable.Repeat(settings.StepSize, settings.PopulationSize + settings.ChildCount)];
        private double[] nextStepSizes = new double[settings.PopulationSize + settings.ChildCount];

        public override double StepSize => stepSizes[Members.Leader()];

        public override void Advance()
        {
            for (var row = Size; row < Size + children; row++)
            {
                var parent = OtherThan(-1);
                var z = Context.Draws.Normal("the mutation of a step size");
                stepSizes[row] = StrategyMove.Limited(stepSizes[parent] * Math.Exp(rate * z));
                StrategyMove.Mutate(Rows, parent, row, stepSizes[row], Context)?.Adaptation = (stepSizes[parent], rate, z);
            }

            Evaluator.Evaluate(Rows, Size, children);
            settings.Survival.Choose(new(Rows, Size + children, settings.Problem.Goal), survivors, null);
            for (var row = Size; Context.IsWatched && row < Size + children; row++)
            {
                Move.Settle(Context, Rows, row, null, survivors.Contains(row));
            }

            for (var place = 0; place < Size; place++)
            {
                Rows.Copy(survivors[place], next, place);
                nextStepSizes[place] = stepSizes[survivors[place]];
            }

            (Rows, next, stepSizes, nextStepSizes) = (next, Rows, nextStepSizes, stepSizes);
        }
    }
}
