namespace GaNotebooks.Engine;

/// <summary>
/// Karaboga's artificial bee colony. Each member is a food source. An employed bee tries a point near each, as many onlookers
/// try the richer ones, and a scout replaces a source that has stopped improving.
/// </summary>
public sealed record BeeColony : MovingAlgorithm<BeeMove>
{
    /// <summary>A colony for this problem, by default with 25 sources, so that a generation costs 50 evaluations.</summary>
    public BeeColony(Problem problem)
        : base(problem)
    {
    }

    /// <summary>
    /// A source is given up once it has failed more than this many tries in a row. By default, sources × variables.
    /// </summary>
    public int Limit
    {
        get => field > 0 ? field : (int)Math.Min((long)PopulationSize * Problem.Box.Length, int.MaxValue);
        init => field = Require.AtLeast(1, value, nameof(Limit));
    }

    private protected override int UsualMembers => 25;

    internal override Search NewSearch(OperatorContext context) => new Foraging(this, context);

    /// <summary>The bees of one phase all set out before any comes back, so that they can be evaluated side by side.</summary>
    private sealed class Foraging(BeeColony settings, OperatorContext context)
        : MovingSearch(settings.FirstMembers(settings.PopulationSize, context), settings.PopulationSize, context)
    {
        private readonly int[] failures = new int[settings.PopulationSize], onlookers = new int[settings.PopulationSize];
        private readonly int[] employed = [.. Enumerable.Range(0, settings.PopulationSize)];
        private readonly double[] richness = new double[settings.PopulationSize];

        public override void Advance()
        {
            Scout();
            Visit(employed, "employed");
            Members.WriteCosts(richness);
            foreach (ref var each in richness.AsSpan())
            {
                each = each >= 0 ? 1 / (1 + each) : 1 - each;
            }

            new Wheel(richness, null, Context).Spin(onlookers);
            Visit(onlookers, "onlooker");
        }

        private void Visit(int[] sources, string role)
        {
            for (var bee = 0; bee < Size; bee++)
            {
                var (source, partner) = (sources[bee], OtherThan(sources[bee]));
                var x = Rows.Reals(source);
                var variable = Context.Draws.Pick(Choice.Variable, x.Length, "a bee's choice of variable");
                var phi = 2 * Context.Draws.Uniform("a bee's step") - 1;
                x.CopyTo(Rows.Reals(Size + bee));
                Rows.Reals(Size + bee)[variable] = settings.Problem.Box[variable]
                    .Clip(x[variable] + phi * (x[variable] - Rows.Reals(partner)[variable]));
                Context.Working?.Add(new MoveStep(
                    new BeeMove(source, x, role) { Step = (variable, phi, partner, Rows.Reals(partner)[variable]) }));
            }

            Evaluator.Evaluate(Rows, Size, Size);
            for (var bee = 0; bee < Size; bee++)
            {
                failures[sources[bee]] = Challenge(sources[bee], Size + bee, tiesCount: false) ? 0 : failures[sources[bee]] + 1;
            }
        }

        // First in the generation, so that the run has recorded whatever the source had reached.
        private void Scout()
        {
            var source = Array.IndexOf(failures, failures.Max());
            if (failures[source] > settings.Limit)
            {
                var x = Rows.Reals(source);
                Context.Working?.Add(new MoveStep(new BeeMove(source, x, "scout")));
                for (var variable = 0; variable < x.Length; variable++)
                {
                    x[variable] = settings.Problem.Box[variable].At(Context.Draws.Uniform("a scout's new source"));
                }

                Evaluator.Evaluate(Rows, source);
                Move.Settle(Context, Rows, source, null, isKept: true);
                failures[source] = 0;
            }
        }
    }
}
