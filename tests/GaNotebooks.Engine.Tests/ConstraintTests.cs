namespace GaNotebooks.Engine.Tests;

public class ConstraintTests
{
    private static Problem AtLeastOne => Problem.Minimize(x => x[0], (-5, 5)).SubjectTo(x => x[0] - 1);

    // Problems g06 and g24 of Liang and others' CEC 2006 suite, with the optima listed in Stripinis's DIRECTLib.
    [Fact]
    public void Known_optima_are_reached()
    {
        var g06 = Problem.Minimize(x => Math.Pow(x[0] - 10, 3) + Math.Pow(x[1] - 20, 3), (13, 100), (0, 100))
            .SubjectTo(x => Math.Pow(x[0] - 5, 2) + Math.Pow(x[1] - 5, 2) - 100)
            .SubjectTo(x => 82.81 - Math.Pow(x[0] - 6, 2) - Math.Pow(x[1] - 5, 2));
        var g24 = Problem.Minimize(x => -x[0] - x[1], (0, 3), (0, 4))
            .SubjectTo(x => 2 * Math.Pow(x[0] * (x[0] - 2), 2) + 2 - x[1])
            .SubjectTo(x => 4 * Math.Pow((x[0] - 1) * (x[0] - 3), 2) - x[1]);
        foreach (var (problem, optimum) in new[] { (g06, -6961.81387558), (g24, -5.50801247) })
        {
            var best = new DifferentialEvolution(problem) { Scale = 0.8 }.Run(500, Draws.Seeded(1)).Best;
            Assert.True(best.IsFeasible);
            Assert.Equal(optimum, best.Value, 1e-5);
        }
    }

    [Fact]
    public void An_equality_is_met_within_its_tolerance()
    {
        var line = Problems.Sphere(2).SubjectToZero(x => x[0] + x[1] - 2, tolerance: 0.01);
        Assert.Equal(1.99 * 1.99 / 2, new DifferentialEvolution(line) { Scale = 0.8 }.Run(300, Draws.Seeded(1)).Best.Value, 1e-6);
    }

    [Theory, InlineData(1), InlineData(100)]
    public void A_static_penalty_stops_short_by_what_calculus_says(double weight)
    {
        var best = new DifferentialEvolution(AtLeastOne) { Penalty = Penalty.Static(weight) }.Run(100, Draws.Seeded(1)).Best;
        Assert.Equal(1 - 1 / (2 * weight), best.Value, 1e-6);
        Assert.False(best.IsFeasible);
    }

    [Fact]
    public void A_dynamic_penalty_rescores_what_is_remembered()
    {
        var penalty = Penalty.Dynamic(generation => generation < 5 ? 0 : 1000);
        Assert.All(new Algorithm[] { new RealGa(AtLeastOne), new ParticleSwarm(AtLeastOne) }, algorithm =>
            Assert.Equal(1, (algorithm with { Penalty = penalty }).Run(300, Draws.Seeded(1)).Best.Value, 0.02));
    }

    [Fact]
    public void A_target_counts_only_when_feasible_and_NaN_is_not_feasible()
    {
        Assert.Equal(20, new RealGa(AtLeastOne.SubjectTo(_ => -1)).Run(20, Draws.Seeded(1), Stop.AtValue(9)).Generations);
        Assert.Equal(double.PositiveInfinity, AtLeastOne.SubjectTo(_ => double.NaN).Violation(2));
        Refusal.Says("A constraint threw at x =", () => new RealGa(AtLeastOne.SubjectTo(x => x[1])).Run(1, Draws.Seeded(1)));
    }
}
