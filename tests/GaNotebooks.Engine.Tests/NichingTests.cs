namespace GaNotebooks.Engine.Tests;

/// <summary>Fitness sharing and deterministic crowding.</summary>
public class NichingTests
{
    private static Problem Line => Problem.Maximize(x => x[0], (0, 20));

    [Theory, InlineData(1, 1.5), InlineData(2, 1.75)]
    public void Fitness_is_divided_by_the_niche_count(double alpha, double count)
    {
        double[] shared = [2 / count, 3 / count, 5, 9];
        var selection = new RouletteWheel(Fitness.Shared(2, alpha: alpha)).Explain(Line, [[2], [3], [5], [9]], Draws.Seeded(1));
        Printed.Equal([.. shared.Select(each => each / shared.Sum())], selection.Probabilities, 12);
        Printed.Equal([2, count, 3, count, 5, 1, 9, 1], Shown.Numbers(selection, "SharingStep", "Unshared", "NicheCount"), 12);
    }

    [Fact]
    public void Ranks_can_be_shared_and_sharing_needs_points()
    {
        var wheel = new RouletteWheel(Fitness.Shared(2, Fitness.Ranked()));
        Printed.Equal([0, 0.25, 0.75], wheel.Explain(Line, [[2], [3], [9]], Draws.Seeded(1)).Probabilities, 12);
        Refusal.Says("Sharing needs points", () => wheel.Explain([1, 2], Draws.Seeded(1)));
        Refusal.Says("radius must be a finite number above 0", () => Fitness.Shared(0));
    }

    [Fact]
    public void Distance_is_a_straight_line_or_counts_bits_or_parted_neighbours()
    {
        static void AssertDistance(double distance, Problem problem, double[] one, double[] other) =>
            Scripted.With(problem, [one, other], (members, _) => Assert.Equal(distance, members[0].DistanceTo(members[1])));
        AssertDistance(5, Problems.Sphere(2), [1, -2], [4, 2]);
        AssertDistance(3, Problems.OneMax(4), [1, 0, 0, 1], [0, 1, 0, 0]);
        AssertDistance(0, Tours.Circle(4), [0, 1, 2, 3], [3, 2, 1, 0]);
        AssertDistance(2, Tours.Circle(5), [0, 1, 2, 3, 4], [0, 3, 2, 1, 4]);
    }

    [Theory]
    [InlineData(3, 9, 3, 2), InlineData(9, 3, 4, 2), InlineData(11, 1, 1, 3), InlineData(1, 11, 1, 4), InlineData(2, 10, 1, 2)]
    [InlineData(12, 13, 3, 4)] // Both matchings are as near, so each child meets its own parent.
    public void A_child_competes_with_the_parent_that_it_is_more_like(double one, double other, int first, int second) =>
        Assert.Equal([first, second], new DeterministicCrowding().Explain(Line, [[2], [10]], [[one], [other]]).Survivors);

    [Fact]
    public void A_child_without_a_sibling_meets_its_parent_and_one_without_a_parent_is_refused()
    {
        Assert.Equal([1, 2, 6], new DeterministicCrowding().Explain(Line, [[2], [10], [4]], [[1], [9], [11]]).Survivors);
        Refusal.Says("each child's parent", () => new DeterministicCrowding().Explain([1, 2], [3, 4], Goal.Maximize));
    }

    // Deb's five equal peaks, sin⁶ 5πx, stand at 0.1, 0.3 … 0.9.
    [Theory, InlineData(true), InlineData(false)]
    public void Five_equal_peaks_all_stay_occupied(bool shares)
    {
        var plain = new RealGa(Problem.Maximize(x => Math.Pow(Math.Sin(5 * Math.PI * x[0]), 6), (0, 1))) { PopulationSize = 60 };
        var niching = shares
            ? plain with { Selection = new UniversalSampling(Fitness.Shared(0.1)), Survival = Survival.Generational }
            : plain with { Selection = new EveryMember(), Survival = new DeterministicCrowding() };
        Assert.All(niching.RunSeeds(2, 40), run =>
            Assert.Equal(
                5, run.Population.Where(member => member.Value > 0.5).DistinctBy(member => (int)(5 * member.X[0])).Count()));
    }
}
