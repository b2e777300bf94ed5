namespace GaNotebooks.Engine.Tests;

public class RunTests
{
    private static RealGa Sphere => new(Problems.Sphere(3)) { PopulationSize = 20 };

    [Fact]
    public void Plus_survival_never_loses_its_best() => Assert.All(Enumerable.Range(1, 30), seed =>
        Assert.All(Sphere.Run(20, Draws.Seeded(seed)).History, generation =>
            Assert.Equal(generation.BestSoFar, generation.Best)));

    [Fact]
    public void Unchanged_children_cost_nothing_and_changed_ones_one_each()
    {
        Assert.Equal(20, (Sphere with { Crossover = new Sbx(2, 0), Mutation = new RandomMutation(1, 0) }).Run(
            10, Draws.Seeded(1)).Evaluations);
        Assert.Equal(220, (Sphere with { Mutation = new RandomMutation(0.01) }).Run(10, Draws.Seeded(1)).Evaluations);
    }

    [Fact]
    public void Each_rule_stops_at_the_first_generation_that_meets_it()
    {
        var history = Sphere.Run(200, Draws.Seeded(1)).History;
        void AssertStops(Stop rule, Func<Generation, bool> isMet) =>
            Assert.Equal(history.First(isMet).Number, Sphere.Run(200, Draws.Seeded(1), rule).Generations);

        AssertStops(Stop.AtValue(0.01), generation => generation.Best <= 0.01);
        AssertStops(Stop.AfterEvaluations(150), generation => generation.Evaluations >= 150);
        AssertStops(Stop.AfterStall(3), generation =>
            generation.Number >= 3 && history[generation.Number - 3].Best == generation.Best);
        AssertStops(Stop.AtValue(-1) | Stop.When(generation => generation.Mean < 1), generation => generation.Mean < 1);
    }

    [Fact]
    public void Many_seeds_give_what_each_gives_alone_and_fail_as_one_would()
    {
        Assert.Equal(Enumerable.Range(1, 9).Select(seed => Sphere.Run(5, Draws.Seeded(seed)).Best.X),
            Sphere.RunSeeds(9, 5).Select(run => run.Best.X));
        Assert.Throws<InvalidOperationException>(() => new RealGa(Problem.Minimize(x => x[1], (0, 1))).RunSeeds(9, 5));
    }

    [Fact]
    public void The_best_within_a_budget_ignores_a_generation_that_overran_it()
    {
        var run = new ParticleSwarm(Problems.Sphere(9)) { PopulationSize = 10 }.Run(30, Draws.Seeded(1));
        Assert.All(Enumerable.Range(10, 400), budget =>
            Assert.Equal(run.History[Math.Min(budget / 10 - 1, 30)].BestSoFar, run.BestAfter(budget)));
    }

    [Fact]
    public void A_cancelled_run_keeps_what_it_found_and_can_go_on()
    {
        using var source = new CancellationTokenSource();
        var calls = 0;
        var algorithm =
            new DifferentialEvolution(Problem.Minimize(x => { if (++calls == 120) { source.Cancel(); } return x[0]; }, (0, 1)));
        var run = algorithm.Run(1000, Draws.Seeded(1), Stop.WhenCancelled(source.Token));
        Assert.Equal((2, "was cancelled"), (run.Generations, run.StopReason));
        Assert.Equal((250, 250), (run.Continue(2).Evaluations, calls));
    }

    [Fact]
    public void A_run_that_failed_while_continuing_can_still_be_continued()
    {
        var calls = 0;
        var algorithm =
            new ParticleSwarm(Problem.Minimize(x => ++calls == 130 ? throw new InvalidDataException("once") : x[0], (0, 1)));
        var run = algorithm.Run(1, Draws.Seeded(1));
        Refusal.Says("once", () => run.Continue(4));
        Assert.Equal(algorithm.Run(5, Draws.Seeded(1)).History, run.Continue(4).History);
    }

    [Fact]
    public void Minimising_the_ones_leaves_none() => Assert.Equal(
        "00000000",
        new BinaryGa(Problem.MinimizeBits(bits => bits.CountOnes(), 8)).Run(30, Draws.Seeded(1)).Best.Bits.ToString());

    [Fact]
    public void OneMax_is_solved_on_packed_bits()
    {
        var run = new BinaryGa(Problems.OneMax(100)).Run(500, Draws.Seeded(1), until: Stop.AtValue(100));
        Assert.Equal(new string('1', 100), run.Best.Bits.ToString());
        Assert.Equal("reached the target 100", run.StopReason);
    }

    [Fact]
    public void An_objective_that_writes_to_its_argument_does_no_harm()
    {
        var run = new RealGa(Problem.Minimize(x => { var value = x[0]; x[0] = 99; return value; }, (0, 1)))
            .Run(5, Draws.Seeded(1));
        Assert.All(run.Population, member => Assert.Equal(member.Value, member.X[0]));
    }

    [Fact]
    public void Bad_settings_are_refused_with_their_cure()
    {
        Refusal.Says("Member 2 of Start has x1 = 9", () => Sphere with { Start = [[0, 0, 0], [9, 0, 0]] });
        Refusal.Says("Start has 3 members", () =>
            (Sphere with { PopulationSize = 2, Start = [[0, 0, 0], [1, 0, 0], [2, 0, 0]] }).Run(1, Draws.Seeded(1)));
        Refusal.Says("generations must be at least 0", () => Sphere.Run(-1, Draws.Seeded(1)));
        Refusal.Says("KeepPopulations = true", () => Sphere.Run(1, Draws.Seeded(1)).Populations);
        Refusal.Says("bits: 10", () => new BinaryGa(Problems.Sphere(2)));
        Refusal.Says("x[0] to x[1]", () =>
            new RealGa(Problem.Minimize(x => x[1] + x[2], (0, 1), (0, 1))).Run(1, Draws.Seeded(1)));
    }

    [Fact]
    public void A_faulty_operator_of_ones_own_is_named()
    {
        Refusal.Says("NotANumber made x1 NaN", () => (Sphere with { Mutation = new NotANumber() }).Run(1, Draws.Seeded(1)));
        Refusal.Says("CountsFromOne picked a member", () =>
            (Sphere with { Selection = new CountsFromOne() }).Run(1, Draws.Seeded(1)));
    }

    private sealed class NotANumber : RealMutation
    {
        protected override double Mutate(double value, int variable, OperatorContext context) => double.NaN;
    }

    private sealed class CountsFromOne : Selection
    {
        protected override void Fill(Standings members, Span<int> pool, OperatorContext context) => pool.Fill(members.Count);
    }

    [Fact]
    public void A_target_that_is_met_exactly_ends_the_run_and_the_first_rule_gives_the_reason()
    {
        var flat = new HillClimbing(Problem.Minimize(_ => 2, (0, 1)));
        Assert.Equal("reached the target 2", flat.Run(5, Draws.Seeded(1), Stop.AtValue(2) | Stop.When(_ => true)).StopReason);
    }

    [Fact]
    public void Continuing_leaves_the_callers_draws_where_they_were() => Assert.All<Func<Draws>>(
        [() => Draws.Seeded(1), () => Draws.Given([.. Enumerable.Range(1, 9).Select(tenths => tenths / 10.0)])],
        fresh =>
        {
            var (draws, twin, search) = (fresh(), fresh(), new RandomSearch(Problems.Sphere(1)));
            var run = search.Run(1, draws);
            Assert.All([1, 2], _ => Runs.AssertSame(search.Run(4, fresh()), run.Continue(3)));
            Assert.Equal(Sample.Of(3, () => twin.Uniform())[^1], draws.Uniform());
        });

    [Fact]
    public void An_error_names_the_function_and_every_digit_of_the_point()
    {
        var failing = Problem.Minimize([x => x[0], _ => throw new InvalidDataException("no data")], (0, 1));
        var error = Assert.Throws<InvalidOperationException>(() =>
            new Nsga2(failing) { Start = [[0.123456789]] }.Run(0, Draws.Seeded(1)));
        Assert.Equal("The objective threw at x = (0.123456789): no data", error.Message);
    }
}
