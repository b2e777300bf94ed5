namespace GaNotebooks.Engine;

/// <summary>
/// The (1 + 1) evolution strategy with Rechenberg's one-fifth rule: one parent, one child, and a step size that grows
/// while more than a fifth of the children succeed. With more than one member, each searches alone.
/// </summary>
public sealed record OnePlusOne : MovingAlgorithm<StrategyMove>
{
    /// <summary>One searcher for this problem.</summary>
    public OnePlusOne(Problem problem)
        : base(problem)
    {
    }

    /// <summary>The first σ, as a share of each variable's range. By default 0.1.</summary>
    public double StepSize { get; init => field = Require.Share(value, nameof(StepSize)); } = 0.1;

    /// <summary>The number of generations over which successes are counted. By default 10.</summary>
    public int Period { get; init => field = Require.AtLeast(1, value, nameof(Period)); } = 10;

    /// <summary>
    /// After a period, σ is multiplied by this if too few succeeded, or divided if too many. By default 0.82; 1 fixes σ.
    /// </summary>
    public double Shrink { get; init => field = Require.Share(value, nameof(Shrink)); } = 0.82;

    private protected override int LeastMembers => 1;

    private protected override int UsualMembers => 1;

    internal override Search NewSearch(OperatorContext context) => new Climb(this, context);

    private sealed class Climb(OnePlusOne settings, OperatorContext context)
        : MovingSearch(settings.FirstMembers(settings.PopulationSize, context), settings.PopulationSize, context)
    {
        private readonly double[] stepSizes = [.. Enumerable.Repeat(settings.StepSize, settings.PopulationSize)];
        private readonly int[] successes = new int[settings.PopulationSize];
        private int tried;

        public override double StepSize => stepSizes[Members.Leader()];

        public override void Advance()
        {
            for (var member = 0; member < Size; member++)
            {
                StrategyMove.Mutate(Rows, member, Size + member, stepSizes[member], Context);
            }

            Evaluator.Evaluate(Rows, Size, Size);
            tried = (tried + 1) % settings.Period;
            for (var member = 0; member < Size; member++)
            {
                successes[member] += Challenge(member, Size + member, tiesCount: true) ? 1 : 0;
                if (tried == 0)
                {
                    var excess = 5L * successes[member] - settings.Period;
                    stepSizes[member] = StrategyMove.Limited(
                        stepSizes[member] * (excess > 0 ? 1 / settings.Shrink : excess < 0 ? settings.Shrink : 1));
                    Context.Working?.Add(new NoteStep(Invariant(
                        $"Successes in the last {settings.Period} tries: {successes[member]}. So σ is now {stepSizes[member]:G4}.")));
                    successes[member] = 0;
                }
            }
        }
    }
}
