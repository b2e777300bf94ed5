namespace GaNotebooks.Engine.Tests;

public class RealOperatorTests
{
    [Fact]
    public void P12_sbx()
    {
        Assert.Equal(0.94574, new Sbx(3).Spread(0.4), 5);
        Printed.Equal(
            [20.5103, 15.6397], new Sbx(3).Explain([20.65], [15.50], Draws.Given(0.4)).Children.Select(child => child[0]), 4);
    }

    [Fact]
    public void P12_polynomial()
    {
        var mutation = new PolynomialMutation(4, largestStep: 1.5);
        Assert.Equal(0.04365, mutation.Perturbation(0.6), 5);
        Printed.Equal([20.9155], mutation.Explain([20.85], Draws.Given(0.6)).Child, 4);
    }

    [Fact]
    public void P12_linear_keeps_the_best_two_of_15_5_and_25() => Assert.Equal(
        [[25.0], [15.0]],
        new LinearCrossover().Explain([10], [20], Draws.Given(), Problem.Maximize(x => x[0], (0, 30))).Children);

    [Fact]
    public void P12_blend_with_gamma_of_minus_a_quarter() =>
        Assert.Equal([[7.5], [22.5]], new BlendCrossover(0.5).Explain([10], [20], Draws.Given(0.125)).Children);

    [Fact]
    public void P12_random() => Assert.Equal([10.5], new RandomMutation(2).Explain([10], Draws.Given(0.75)).Child);

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    [InlineData(10)]
    public void P12_density_is_what_sbx_samples_and_the_mean_is_kept(double eta)
    {
        var draws = Draws.Seeded(1);
        var pairs = Sample.Of(20_000, () => new Sbx(eta).Explain([1], [3], draws).Children);
        Assert.All(pairs, pair => Assert.Equal(4, pair[0][0] + pair[1][0], 1e-9));
        Sample.AssertDistribution(
            beta => beta <= 1 ? 0.5 * Math.Pow(beta, eta + 1) : 1 - 0.5 / Math.Pow(beta, eta + 1),
                pairs.Select(pair => (pair[1][0] - pair[0][0]) / 2));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(20)]
    public void Polynomial_steps_follow_their_density(double eta)
    {
        var draws = Draws.Seeded(1);
        Sample.AssertDistribution(
            delta => delta < 0 ? 0.5 * Math.Pow(1 + delta, eta + 1) : 1 - 0.5 * Math.Pow(1 - delta, eta + 1),
            Sample.Of(20_000, () => new PolynomialMutation(eta, largestStep: 1).Explain([0], draws).Child[0]));
    }

    [Fact]
    public void Blend_children_are_even_on_the_widened_interval()
    {
        var draws = Draws.Seeded(1);
        Sample.AssertDistribution(x =>
            (x - 7) / 16, Sample.Of(20_000, () => new BlendCrossover(0.3).Explain([10], [20], draws).Children[0][0]));
    }

    [Fact]
    public void Per_member_moves_every_variable_or_none_and_per_gene_each_alone()
    {
        var draws = Draws.Seeded(1);
        int[] Moved(RealMutation mutation) =>
            Sample.Of(10_000, () => mutation.Explain([0, 0], draws).Child.Count(value => value != 0));
        var perMember = Moved(new RandomMutation(1, perMember: 0.2));
        Assert.DoesNotContain(1, perMember);
        Sample.AssertShare(0.2, perMember.Count(2), 10_000);
        Sample.AssertShare(2 * 0.2 * 0.8, Moved(new RandomMutation(1, perGene: 0.2)).Count(1), 10_000);
    }

    [Theory]
    [InlineData(3, 3, 0, 10)]
    [InlineData(0, 10, 0, 10)]
    [InlineData(-4, 25, 0, 10)]
    [InlineData(5, 5, 5, 5)]
    public void Awkward_parents_and_draws_give_finite_children_within_the_bounds(
        double first, double second, double lower, double upper)
    {
        var problem = Problem.Minimize(x => x[0], (lower, upper));
        RealCrossover[] crossovers = [new Sbx(0), new Sbx(20), new BlendCrossover(), new LinearCrossover()];
        RealMutation[] mutations = [new PolynomialMutation(0), new PolynomialMutation(20), new RandomMutation(4)];
        foreach (var draw in new[] { 0, 0.5, 1 })
        {
            var children = crossovers.SelectMany(crossover =>
                crossover.Explain([first], [second], Draws.Given(draw), problem).Children)
                .Concat(mutations.Select(mutation => mutation.Explain([first], Draws.Given(draw), (lower, upper)).Child));
            Assert.All(children, child => Assert.InRange(child[0], lower, upper));
        }
    }

    [Fact]
    public void A_draw_of_one_gives_a_finite_child_without_bounds() =>
        Assert.True(double.IsFinite(new Sbx(0).Explain([1], [2], Draws.Given(1)).Children[0][0]));

    [Fact]
    public void Bad_settings_are_refused_by_name()
    {
        Refusal.Says("eta must be", () => new Sbx(-1));
        Refusal.Says("probability must be", () => new Sbx(2, probability: 80));
        Refusal.Says("perGene must be", () => new PolynomialMutation(2, perGene: double.NaN));
        Refusal.Says("alpha must be", () => new BlendCrossover(-0.5));
        Refusal.Says("needs the variables' bounds", () => new PolynomialMutation(2).Explain([1], Draws.Given(0.3)));
        Refusal.Says("needs a problem", () => new LinearCrossover().Explain([1], [2], Draws.Given()));
        Refusal.Says("same number", () => new Sbx(2).Explain([1], [2, 3], Draws.Seeded(1)));
    }

    [Fact]
    public void Linear_crossovers_outer_candidates_lie_half_a_gap_beyond_the_parents() => Assert.Equal(
        [[5.0], [15.0]], new LinearCrossover().Explain([10], [20], Draws.Given(), Problem.Minimize(x => x[0], (0, 30))).Children);

    [Fact]
    public void Bounds_are_needed_for_every_variable_or_for_none()
    {
        Refusal.Says("Each parent has 2 values", () => new Sbx(2).Explain([1, 2], [2, 3], Draws.Seeded(1), (0, 5)));
        Refusal.Says("The parent has 2 values", () => new RandomMutation(2).Explain([1, 2], Draws.Seeded(1), (0, 5)));
    }
}
