using static GaNotebooks.Engine.Tests.Catalogue;

namespace GaNotebooks.Engine.Tests;

/// <summary>Penalties, and the best feasible point that is kept beside the best penalised one.</summary>
public class PenaltyTests
{
    public static TheoryData<string> Names => [.. Algorithms.Keys.Except(["NSGA-II", "SPEA2"])];

    private static Problem AtLeastOne => Problem.Minimize(x => x[0], (0, 5)).SubjectTo(x => x[0] - 1);

    private static Problem AtMostOne => Problem.Maximize(x => x[0], (0, 5)).SubjectTo(x => 1 - x[0]);

    [Theory, MemberData(nameof(Names))]
    public void The_best_feasible_point_that_was_evaluated_is_kept(string name) => Assert.All([1, -1], sign =>
    {
        List<double> seen = [];
        double Seen(double[] x)
        {
            seen.Add(x[0]);
            return x[0];
        }

        var problem = (sign == 1 ? Problem.Minimize(Seen, (0, 5)) : Problem.Maximize(Seen, (0, 5)))
            .SubjectTo(x => sign * (x[0] - 1));
        var run = (Algorithms[name](problem) with { Penalty = Penalty.Static(10) }).Run(8, Draws.Seeded(1));
        var best = seen.Where(x => sign * (x - 1) >= 0).MinBy(x => sign * x);
        Assert.Equal([best, best, best], [run.BestFeasible.Value, run.BestAfter(run.Evaluations), run.History[^1].BestFeasible]);
        Assert.Equal(seen.MinBy(x => sign * x + 10 * Math.Pow(Math.Min(0, sign * (x - 1)), 2)), run.Best.Value);
    });

    [Fact]
    public void A_penalty_lowers_a_value_that_is_to_be_large()
    {
        // 1.25 − 2 × 0.25² = 1.125 beats both 1 and 3 − 2 × 2².
        var run = Scripted.Through(AtMostOne, [[[3], [1], [1.25]]], Penalty.Static(2));
        Assert.Equal((1.25, 0.25, 1), (run.Best.Value, run.History[0].Violation, run.BestFeasible.Value));
    }

    [Fact]
    public void A_weight_of_zero_ignores_even_a_constraint_that_cannot_be_worked_out() => Assert.Equal(
        0.5, Scripted.Through(AtLeastOne.SubjectTo(x => Math.Sqrt(x[0] - 1)), [[[2], [0.5]]], Penalty.Static(0)).Best.Value);

    [Fact]
    public void The_best_within_a_budget_is_infinitely_bad_until_a_point_is_feasible()
    {
        Assert.All([null, Penalty.Static(0.1)], penalty =>
        {
            var low = Scripted.Through(AtLeastOne, [[[0.5]], [[3]], [[0.9]], [[2]]], penalty);
            Assert.Equal([double.PositiveInfinity, 3, 3, 2], Enumerable.Range(1, 4).Select(budget => low.BestAfter(budget)));
            var high = Scripted.Through(AtMostOne, [[[4]], [[0.5]]], penalty);
            Assert.Equal([double.NegativeInfinity, 0.5], [high.BestAfter(1), high.BestAfter(2)]);
            Assert.Null(Scripted.Through(AtLeastOne, [[[0.5]]], penalty).BestFeasible);
        });
        Refusal.Says("at least the cost of the first population", () => Scripted.Through(AtLeastOne, [[[1], [2]]]).BestAfter(1));
    }

    [Fact]
    public void On_a_wheel_an_infeasible_member_costs_the_worst_feasible_value_plus_its_violation()
    {
        static void AssertSlices(double[] slices, Problem problem, params double[] points) => Printed.Equal(
            [.. slices.Select(slice => slice / slices.Sum())],
            new RouletteWheel().Explain(problem, [.. points.Select(x => new[] { x })], Draws.Seeded(1)).Probabilities, 12);
        AssertSlices([1 / 2.0, 1 / 4.0, 1 / 4.5, 1 / 3.0, 1 / 5.0], AtLeastOne, 1, 3, 0.5, 2, 0);
        AssertSlices([1 / 1.5, 1 / 2.0], AtLeastOne, 0.5, 0);
        AssertSlices([1, 0.5, 0.25, 0], AtMostOne, 1, 0.5, 1.25, 4);
    }

    [Fact]
    public void A_negative_weight_is_refused()
    {
        Refusal.Says("weight must be a finite number, 0 or more", () => Penalty.Static(-1));
        Refusal.Says("The penalty's weight", () => Scripted.Through(AtLeastOne, [[[1]], [[2]]], Penalty.Dynamic(t => -t)));
    }
}
