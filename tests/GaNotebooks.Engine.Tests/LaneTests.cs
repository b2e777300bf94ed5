namespace GaNotebooks.Engine.Tests;

/// <summary>
/// Code that works on four variables at a time, against the plain formulas, for every length of the last group.
/// </summary>
public class LaneTests
{
    public static TheoryData<int> Lengths => [.. Enumerable.Range(1, 9)];

    [Theory, InlineData(0), InlineData(0.5), InlineData(3), InlineData(20), InlineData(1e6)]
    public void The_spread_factor_is_good_to_fourteen_digits(double eta)
    {
        var draws = Draws.Seeded(1);
        Assert.All([1e-12, 0.25, 0.5, 1 - 1e-12, .. Sample.Of(5000, () => draws.Uniform())], u =>
            Assert.Equal(1, new Sbx(eta).Spread(u) / Math.Pow(u <= 0.5 ? 2 * u : 0.5 / (1 - u), 1 / (eta + 1)), 1e-14));
        Assert.Equal((0, 1), (new Sbx(eta).Spread(0), new Sbx(eta).Spread(0.5)));
    }

    [Theory, MemberData(nameof(Lengths))]
    public void Rastrigin_follows_its_formula(int length)
    {
        var draws = Draws.Seeded(length);
        Assert.All(Sample.Of(500, () => Sample.Of(length, () => 10 * draws.Uniform() - 5)), point => Assert.Equal(
            point.Sum(x => x * x + 10 - 10 * double.CosPi(2 * x)), Problems.Rastrigin(length).Evaluate(point), 1e-13 * length));
    }

    [Theory, MemberData(nameof(Lengths))]
    public void Sbx_crosses_exchanges_and_clips_each_variable_by_its_own_draws(int length)
    {
        var draws = Draws.Seeded(length);
        Assert.All(Sample.Of(50, () => Sample.Of(4, () => Sample.Of(length, () => draws.Uniform()))), numbers =>
        {
            var (first, second, u, coins) = (numbers[0], numbers[1], numbers[2], numbers[3]);
            var children = new Sbx(0, exchange: true)
                .Explain(first, second, Draws.Given([.. u, .. coins]), Problems.Sphere(length, 0, 1)).Children;
            for (var at = 0; at < length; at++)
            {
                var beta = coins[at] < 0.5 ? 1 : (coins[at] < 0.75 ? 1 : -1) * (u[at] <= 0.5 ? 2 * u[at] : 0.5 / (1 - u[at]));
                Assert.Equal(Math.Clamp(((1 + beta) * first[at] + (1 - beta) * second[at]) / 2, 0, 1), children[0][at], 1e-12);
                Assert.Equal(Math.Clamp(((1 - beta) * first[at] + (1 + beta) * second[at]) / 2, 0, 1), children[1][at], 1e-12);
            }
        });
    }

    [Theory, MemberData(nameof(Lengths))]
    public void A_mutant_is_the_base_plus_half_the_difference(int length)
    {
        var generation = new DifferentialEvolution(Problems.Sphere(length)) { CrossoverRate = 1 }.Explain(Draws.Seeded(1), 3);
        Assert.All(generation.Moves, move =>
        {
            var points = move.Partners.Select(member => generation.Population[member - 1].X).ToArray();
            Assert.Equal(
                points[0].Select((a, at) => Math.Clamp(a + 0.5 * (points[1][at] - points[2][at]), -5.12, 5.12)), move.To.X);
        });
    }

    [Theory, MemberData(nameof(Lengths))]
    public void A_particle_moves_by_its_three_terms_within_the_limits(int length) => Assert.All(
        new ParticleSwarm(Problems.Sphere(length, -4, 4)).Explain(Draws.Seeded(1), 2).Moves, move => Assert.Equal(
            move.From.Select((x, at) =>
                Math.Clamp(x + Math.Clamp(move.Momentum[at] + move.Cognitive[at] + move.Social[at], -4, 4), -4, 4)),
            move.To.X));

    [Theory, InlineData(0.001), InlineData(0.05), InlineData(0.6)]
    public void The_first_flip_comes_after_a_geometric_wait(double perBit)
    {
        var (draws, zeros) = (Draws.Seeded(1), new string('0', 40));
        var firsts = Sample.Of(20_000, () => new BitwiseMutation(perBit).Explain(zeros, draws).Child.ToString().IndexOf('1'));
        Assert.All(new[] { 1, 5, 40 }, wait =>
            Sample.AssertShare(1 - Math.Pow(1 - perBit, wait), firsts.Count(first => first >= 0 && first < wait), firsts.Length));
    }

    [Fact, Trait("Speed", "Slow")]
    public void The_standard_workloads_keep_their_quality()
    {
        var real = new RealGa(Problems.Rastrigin(30)) { PopulationSize = 100, Crossover = new Sbx(20, 0.9, exchange: true) };
        Assert.InRange(real.RunSeeds(11, 1000).Select(run => run.Best.Value).Order().ElementAt(5), 0, 0.005);
        Assert.All(new BinaryGa(Problems.OneMax(1000)) { PopulationSize = 100 }.RunSeeds(11, 1000), run =>
            Assert.Equal(1000, run.Best.Value));
    }
}
