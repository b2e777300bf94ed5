using static GaNotebooks.Engine.Tests.Catalogue;

namespace GaNotebooks.Engine.Tests;

/// <summary>Shifted and rotated problems, and those that are read from one simulation.</summary>
public class ProblemFormTests
{
    public static TheoryData<string> Names => [.. Algorithms.Keys];

    private static Problem Coordinates => Problem.Minimize([x => x[0], x => x[1]], (0, 10), (-2, 2));

    [Fact]
    public void A_shift_moves_the_objectives_and_the_constraints_and_leaves_the_bounds()
    {
        double[] shift = [3, -1];
        var shifted = Coordinates.SubjectTo(x => x[0] - 2).Shifted(shift);
        shift[0] = 99;
        Assert.Equal([1, 2, 1], [.. shifted.EvaluateAll(4, 1), shifted.Violation(4, 1)]);
        Assert.Equal([0, 0], shifted.Shifted(1, 2).EvaluateAll(4, 1));
        Assert.Equal(Coordinates.Bounds, shifted.Bounds);
    }

    [Fact]
    public void A_random_shift_is_a_share_of_each_range_and_whole_for_a_whole_variable()
    {
        Printed.Equal([-2, 0.4], Coordinates.Shifted(Draws.Given(1, 0.25)).EvaluateAll(0, 0), 12);
        Printed.Equal([-2, 2], Coordinates.WithIntegers(0).Shifted(Draws.Given(0.75, 0), share: 0.5).EvaluateAll(0, 0), 12);
    }

    [Fact]
    public void An_angle_turns_the_landscape_anticlockwise_about_the_middle()
    {
        // What lay 2 to the right of the middle (5, 0) now lies at 30° from it, and what lay above it lies to its left.
        Printed.Equal([7, 0], Coordinates.Rotated(30).EvaluateAll(5 + Math.Sqrt(3), 1), 12);
        Printed.Equal([5, 1], Coordinates.Rotated(90).EvaluateAll(4, 0), 12);
    }

    [Fact]
    public void A_random_rotation_keeps_distances_and_mixes_the_variables()
    {
        Assert.Equal(1 + 4 + 9 + 16, Problems.Sphere(4).Rotated(Draws.Seeded(1)).Evaluate(1, -2, 3, 4), 1e-12);

        // Archimedes: each coordinate of a point that is even on a sphere is even from −1 to 1.
        var (draws, height) = (Draws.Seeded(1), Problem.Minimize(x => x[2], (-1, 1), (-1, 1), (-1, 1)));
        Sample.AssertDistribution(z => (z + 1) / 2, Sample.Of(500, () => height.Rotated(draws).Evaluate(1, 0, 0)));
    }

    [Fact]
    public void Forms_that_make_no_sense_are_refused()
    {
        Refusal.Says("The shift has 1 values, but there are bounds for 2", () => Coordinates.Shifted(1));
        Refusal.Says("made of finite numbers", () => Coordinates.Shifted(1, double.NaN));
        Refusal.Says("share must be", () => Coordinates.Shifted(Draws.Seeded(1), 2));
        Refusal.Says("give Draws for a random rotation", () => Problems.Sphere(3).Rotated(30));
        Refusal.Says("Shifted would give a whole variable a fraction", () => Coordinates.WithIntegers(0).Shifted(0.5, 0));
        Refusal.Says("Rotated would give a whole variable a fraction", () => Coordinates.WithIntegers(1).Rotated(30));
        Refusal.Says("Shifted needs a problem on reals", () => Problems.OneMax(2).Shifted(1, 1));
    }

    [Theory, MemberData(nameof(Names))]
    public void A_simulation_runs_once_for_each_evaluation(string name)
    {
        var calls = 0;
        var simulation = Problem.From(x => { calls++; return (Cost: x[0], Mass: x[1]); }, (0, 5), (0, 5))
            .SubjectTo(result => result.Mass - 1).SubjectTo(result => 4 - result.Mass);
        var problem =
            name is "NSGA-II" or "SPEA2" ? simulation.Maximize(r => r.Cost, r => r.Mass) : simulation.Minimize(r => r.Cost);
        var run = (Algorithms[name](problem.Shifted(1, 0)) with { PopulationSize = 8 }).Run(3, Draws.Seeded(1));
        Assert.Equal(calls, run.Evaluations);
        Assert.Equal(name is "NSGA-II" or "SPEA2" ? Goal.Maximize : Goal.Minimize, problem.Goal);
        Assert.All(run.Population, member => Assert.Equal(
            (member.X[0] - 1, Math.Max(0, Math.Max(1 - member.X[1], member.X[1] - 4))), (member.Value, member.Violation)));
    }

    [Fact]
    public void The_ellipsoids_weights_rise_evenly_to_its_condition() =>
        Assert.Equal(9 + 4 * 1e3 + 1e6, Problems.Ellipsoid(3).Evaluate(3, 2, 1), 1e-6);
}
