namespace GaNotebooks.Engine.Tests;

public class WheelFamilyTests
{
    private static readonly double[] Rosenbrock = [210.445, 7536.407, 14041.882, 1546.603, 189.732, 671.924, 7252.209, 19793.183];
    private static readonly double[] Ten = [0.9501, 0.2311, 0.6068, 0.4860, 0.8913, 0.7621, 0.4565, 0.0185, 0.8214, 0.4447];

    [Fact]
    public void EC_roulette()
    {
        var spins = new RouletteWheel().Explain(Rosenbrock, Draws.Given(0.07218, 0.68799, 0.49976), picks: 3);
        Printed.Equal([0.0041, 0.1512, 0.4252, 0.4554, 0.4591, 0.4722, 0.6137, 1], spins.Cumulative, 4);
        Assert.Equal([2, 8, 7], spins.Pool);
    }

    [Fact]
    public void EC_remainder()
    {
        var selection = new StochasticRemainder().Explain(Rosenbrock, Draws.Given(0.76335));
        Printed.Equal([0.0329, 1.1766, 2.1922, 0.2415, 0.0296, 0.1049, 1.1322, 3.0901], selection.ExpectedCopies, 4);
        Assert.Equal([2, 3, 3, 7, 8, 8, 8, 6], selection.Pool);
    }

    [Fact]
    public void EC_sus() =>
        Assert.Equal([3, 7, 8, 8, 8, 2, 3, 3], new UniversalSampling().Explain(Rosenbrock, Draws.Given(0.40416)).Pool);

    [Fact]
    public void GA_questions()
    {
        static int[] Pool(Goal goal, params double[] values) => new RouletteWheel().Explain(values, goal, Draws.Given(Ten)).Pool;
        Assert.Equal([8, 3, 5, 4, 7, 6, 4, 1], Pool(Goal.Maximize, 4, 15, 26, 17, 8, 19, 16, 10));
        Assert.Equal([9, 2, 5, 4, 8, 7, 4, 1, 8], Pool(Goal.Minimize, 15, 4, 26, 8, 17, 19, 16, 10, 14));
        Assert.Equal([10, 3, 7, 5, 9, 8, 5, 1, 9, 5],
            Pool(Goal.Minimize, 101800, 104350, 102150, 110500, 87350, 104500, 116250, 90400, 95300, 107250));
    }

    [Theory, InlineData(0), InlineData(0.25), InlineData(0.5), InlineData(1)]
    public void Equal_members_get_one_copy_each_whatever_the_draw(double draw)
    {
        Assert.Equal([1, 1, 1, 1], new UniversalSampling().Explain([3, 3, 3, 3], Draws.Given(draw)).Copies);
        Assert.All(new StochasticRemainder().Explain([.. Enumerable.Repeat(0.1, 49)], Draws.Given()).Copies, copies =>
            Assert.Equal(1, copies));
    }

    [Fact]
    public void All_three_are_fair_and_universal_sampling_is_never_a_whole_copy_out()
    {
        double[] fitness = [10, 5, 70, 7, 8], expected = [0.5, 0.25, 3.5, 0.35, 0.4];
        var draws = Draws.Seeded(1);
        foreach (var selection in new Selection[] { new RouletteWheel(), new StochasticRemainder(), new UniversalSampling() })
        {
            var pools = Sample.Of(4000, () => selection.Explain(fitness, draws).Copies);
            Assert.All(Enumerable.Range(0, 5), member =>
                Sample.AssertShare(expected[member] / 5, pools.Sum(copies => copies[member]), 20_000));
            Assert.Equal(selection is UniversalSampling,
                pools.All(copies => copies.Zip(expected).All(pair => Math.Abs(pair.First - pair.Second) < 1)));
        }
    }

    [Fact]
    public void Scaling_keeps_the_mean_at_one_and_no_slice_below_zero()
    {
        Printed.Equal([0.8, 0.7, 2, 0.74, 0.76], Expected(Fitness.Scaled(), Goal.Maximize, 10, 5, 70, 7, 8), 9);
        Printed.Equal([0, 1.5, 1.5], Expected(Fitness.Scaled(), Goal.Minimize, -1, -4, -4), 9);
        Printed.Equal([1.5, 1.5, 0], Expected(Fitness.Scaled(), Goal.Minimize, 7, 7, double.NaN), 9);
        Printed.Equal([0, 2], Expected(Fitness.Scaled(), Goal.Maximize, -1.7e308, 1.7e308), 9);
    }

    [Fact]
    public void Ranking_looks_only_at_the_order_and_ties_share()
    {
        Printed.Equal([1.5, 0, 2, 0.5, 1], Expected(Fitness.Ranked(), Goal.Maximize, 10, 5, 70, 7, 8), 9);
        Printed.Equal([1.25, 0.5, 1.25], Expected(Fitness.Ranked(1.5), Goal.Minimize, -3, double.NaN, -3), 9);
        Refusal.Says("from 1 to 2", () => Fitness.Ranked(3));
    }

    private static double[] Expected(Fitness fitness, Goal goal, params double[] values) =>
        new RouletteWheel(fitness).Explain(values, goal, Draws.Seeded(1)).ExpectedCopies;

    [Fact]
    public void One_copy_for_the_best_means_no_pressure_and_an_infinite_value_takes_the_wheel()
    {
        Assert.All(
            [Fitness.Ranked(1), Fitness.Scaled(1)], rule => Printed.Equal([1, 1, 1], Expected(rule, Goal.Maximize, 1, 2, 9), 9));
        Printed.Equal([0, 0, 3], Expected(Fitness.Scaled(), Goal.Maximize, 1, 1, double.PositiveInfinity), 9);
    }

    [Fact]
    public void Plain_fitness_takes_a_small_negative_value_only_when_minimising()
    {
        Printed.Equal([4 / 3.0, 2 / 3.0], Expected(Fitness.Plain, Goal.Minimize, -0.5, 0), 9);
        Refusal.Says("a wheel cannot have a negative slice", () => Expected(Fitness.Plain, Goal.Maximize, -0.5, 1));
    }
}
