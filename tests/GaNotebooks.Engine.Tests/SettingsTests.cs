namespace GaNotebooks.Engine.Tests;

/// <summary>The documented defaults, and the limits of what a setting may be.</summary>
public class SettingsTests
{
    private static Problem Sphere => Problems.Sphere(2);

    [Fact]
    public void Each_check_takes_its_limits_and_refuses_what_lies_beyond()
    {
        static void AssertCheck(Func<double, string, double> check, string wanted, double[] taken, double[] refused)
        {
            Assert.Equal(taken, taken.Select(value => check(value, "rate")));
            Assert.All([.. refused, double.NaN, double.PositiveInfinity], value =>
                Refusal.Says($"rate must be {wanted}", () => check(value, "rate")));
        }

        AssertCheck(Require.Probability, "a probability", [0, 1], [-0.1, 1.1]);
        AssertCheck(Require.NotNegative, "a finite number, 0 or more", [0, 1e300], [-0.1]);
        AssertCheck(Require.Positive, "a finite number above 0", [1e-300], [0]);
        AssertCheck(Require.Factor, "a number from 0 to 1000000", [0, 1e6], [-0.1, 1.1e6]);
        AssertCheck(Require.Share, "a share", [1e-300, 1], [0, 1.1]);
        AssertCheck(Require.Finite, "a finite number", [-1e300], [double.NegativeInfinity]);
        Assert.Equal("rate", Assert.Throws<ArgumentOutOfRangeException>(() => Require.AtLeast(1, 0, "rate")).ParamName);
        Assert.Null(Assert.Throws<ArgumentOutOfRangeException>(() => Require.AtLeast(1, 0, "The rate")).ParamName);
    }

    [Fact]
    public void Population_sizes_are_as_documented()
    {
        Algorithm[] algorithms =
        [
            new RealGa(Sphere), new PermutationGa(Tours.Circle(3)), new BeeColony(Sphere), new EvolutionStrategy(Sphere),
            new OnePlusOne(Sphere), new RealGa(Sphere) { Start = [[0, 0]] }, new RealGa(Sphere) { Start = [[0, 0], [0, 0]] },
        ];
        Assert.Equal([50, 100, 25, 5, 1, 50, 2], algorithms.Select(algorithm => algorithm.PopulationSize));
        Assert.Equal((50, 35), (new BeeColony(Sphere).Limit, new EvolutionStrategy(Sphere).ChildCount));
    }

    [Fact]
    public void Test_problems_have_their_usual_bounds()
    {
        Problem[] problems =
        [
            Sphere, Problems.Rosenbrock(2), Problems.Rastrigin(2), Problems.Ackley(2), Problems.Griewank(2), Problems.Schwefel(2),
            Problems.Himmelblau(), Problems.Ellipsoid(2),
        ];
        Assert.Equal(new[] { 5.12, 5, 5.12, 32.768, 600, 500, 6, 5 }.Select(end => new Bounds(-end, end)),
            problems.Select(each => each.Bounds[1]));
    }

    [Fact]
    public void Problems_that_cannot_be_stated_are_refused()
    {
        Refusal.Says("The number of (lower, upper) bounds", () => Problem.Minimize(x => x[0]));
        Refusal.Says("The number of objectives", () => Problem.Minimize([], (0, 1)));
        Refusal.Says("at least -1e150", () => new Bounds(-1e151, 0));
        Refusal.Says("at most 1e150", () => new Bounds(0, 1e151));
        Refusal.Says("tolerance must be", () => Sphere.SubjectToZero(x => x[0], -1));
        Refusal.Says("The point has 1 values, but there are bounds for 2", () => Sphere.Evaluate(1));
        Refusal.Says("threw at 11: no data",
            () => new BinaryGa(Problem.MinimizeBits(_ => throw new InvalidDataException("no data"), 2))
            { Start = ["11"] }.Run(0, Draws.Seeded(1)));
    }

    [Fact]
    public void Runs_that_cannot_be_made_are_refused()
    {
        var algorithm = new RealGa(Sphere);
        Refusal.Says("evaluations must be", () => Stop.AfterEvaluations(0));
        Refusal.Says("generations must be at least 1", () => Stop.AfterStall(0));
        Refusal.Says("generations must be at least 0", () => algorithm.RunSeeds(1, -1));
        Refusal.Says("A start velocity has 1 values", () => new ParticleSwarm(Sphere) { StartVelocities = [[1]] });
        Refusal.Says("For (μ, λ) survival", () => new EvolutionStrategy(Sphere) { ChildCount = 2 }.Run(0, Draws.Seeded(1)));
        Refusal.Says("For every member to mate", () => new EveryMember().Explain([1, 2, 3], Draws.Given(), picks: 2));
        Refusal.Says("a number of copies, 1 or more", () => Fitness.Scaled(0.5));
    }

    [Fact]
    public void A_string_of_the_wrong_length_is_refused_without_a_list_of_ones() =>
        Refusal.Says("has 2 bits, but this encoding needs 3.", () => new BinaryGa(Problems.OneMax(3)) { Start = ["11"] });

    [Fact]
    public void Null_is_refused_where_it_is_given() => Assert.All<Func<object>>(
        [
            () => new RealGa(null), () => new RealGa(Sphere) { Survival = null }, () => Stop.When(null), () =>
                Stop.When(_ => true, null),
            () => Stop.AfterStall(1) | null, () => null | Stop.AfterStall(1), () => Sphere.SubjectToZero(null),
            () => Sphere.Shifted((Draws)null),
        ],
        make => Assert.Throws<ArgumentNullException>(make));

    [Fact]
    public void Given_pools_and_matches_must_fit()
    {
        Assert.Equal([3, 3], new GivenPool(3, 3).Explain([5, 6, 7], Draws.Given()).Pool);
        Assert.Equal([1, 2, 1], new EveryMember().Explain([5, 6], Draws.Given(), picks: 3).Pool);
        Refusal.Says(
            "given members must be 3, one for each place", () => new GivenPool(1, 2).Explain([5, 6], Draws.Given(), picks: 3));
        Refusal.Says("A given member must be from 1 to 2", () => new GivenPool(3).Explain([5, 6], Draws.Given()));
        Refusal.Says(
            "The pool has 2 places, but 1 matches", () => new GivenTournament([1, 2]).Explain([5, 6], Draws.Given(), picks: 2));
        Refusal.Says("The number of matches", () => new GivenTournament());
        Refusal.Says("The number of players", () => new GivenTournament([1], []));
        Assert.All<Selection>([new RingTournament(), new RoundTournament()], rule =>
            Refusal.Says("needs at least 2 members", () => rule.Explain([5], Draws.Seeded(1))));
    }
}
