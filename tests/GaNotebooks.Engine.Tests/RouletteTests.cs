namespace GaNotebooks.Engine.Tests;

public class RouletteTests
{
    private static RouletteWheel Wheel => new();

    [Fact]
    public void GA_roulette() =>
        Assert.Equal(
            [5, 1, 3, 3, 5], Wheel.Explain([25, 5, 40, 10, 20], Draws.Given(0.9501, 0.2311, 0.6068, 0.4860, 0.8913)).Pool);

    [Fact]
    public void All_zero_gives_equal_chances() =>
        Assert.Equal([0.25, 0.5, 0.75, 1], Wheel.Explain([0, 0, 0, 0], Draws.Seeded(1)).Cumulative);

    [Fact]
    public void A_negative_fitness_is_named_and_cures_are_offered()
    {
        Refusal.Says("Member 1 has the value -1", () => Wheel.Explain([-1, 1, -2, 2], Draws.Seeded(1)));
        Refusal.Says("scaling, ranking or a tournament", () => Wheel.Explain([-1, 1, -2, 2], Draws.Seeded(1)));
    }

    [Fact]
    public void Minimising_favours_the_cheap_member()
    {
        Printed.Equal([101 / 103.0, 2 / 103.0], Wheel.Explain([1, 100], Goal.Minimize, Draws.Seeded(1)).Probabilities, 9);
        Refusal.Says("1/(1 + f)", () => Wheel.Explain([3, -1], Goal.Minimize, Draws.Seeded(1)));
    }

    [Fact]
    public void A_boundary_belongs_to_the_slice_that_ends_there_and_empty_slices_are_never_hit() =>
        Assert.Equal([2, 2, 4, 5], Wheel.Explain([0, 30, 0, 20, 50, 0], Draws.Given(0, 0.3, 0.5, 1), picks: 4).Pool);

    [Fact]
    public void NaN_gets_no_slice_and_huge_values_do_not_overflow()
    {
        Assert.Equal([0, 1], Wheel.Explain([double.NaN, 0], Draws.Seeded(1)).Probabilities);
        Assert.Equal([0.5, 0.5], Wheel.Explain([1e308, 1e308], Draws.Seeded(1)).Probabilities);
        Assert.Equal([0, 1], Wheel.Explain([7, double.PositiveInfinity], Draws.Seeded(1)).Probabilities);
    }

    [Fact]
    public void Copies_follow_the_shares()
    {
        var copies = Wheel.Explain([25, 5, 40, 10, 20], Draws.Seeded(1), picks: 20_000).Copies;
        Assert.All(copies.Zip([0.25, 0.05, 0.4, 0.1, 0.2]), pair => Sample.AssertShare(pair.Second, pair.First, 20_000));
    }
}
