namespace GaNotebooks.Engine.Tests;

public class SeveralObjectivesTests
{
    private static Problem Plane => Problem.Minimize([x => x[0], x => x[1]], (0, 20), (0, 20));

    private static Problem Upturned => Problem.Maximize([x => -x[0], x => -x[1]], (0, 20), (0, 20));

    [Fact]
    public void A_point_dominates_one_that_it_beats_somewhere_and_loses_to_nowhere()
    {
        double[][] others = [[3, 3], [2, 3], [2, 2], [1, 3], [1, 2], [1, 1]];
        Assert.Equal([true, true, false, false, false, false], others.Select(other => Pareto.Dominates([2, 2], other)));
        Assert.Equal([false, false, false, false, true, true], others.Select(other => Pareto.Dominates(other, [2, 2])));
    }

    [Fact]
    public void The_ZDT_problems_follow_their_formulas()
    {
        // g = 1 + 9 × (0.5 + 1/6) / 2 = 4, f₁ / g = 1/16 and sin 2.5π = 1.
        Printed.Equal(
            [0.25, 3, 0.25, 4 - 1 / 64.0, 0.25, 2.75],
            Enumerable.Range(1, 3).SelectMany(number => Problems.Zdt(number, 3).EvaluateAll(0.25, 0.5, 1 / 6.0)), 12);
        Assert.Equal([[0, 1], [0.5, 0.75], [1, 0]], Problems.ZdtFront(2, 3));
        Refusal.Says("Use EvaluateAll", () => Problems.Zdt(1, 2).Evaluate(0, 0));
    }

    [Theory]
    [InlineData(2, 8, 5, 5, 8, 2, 1)] // The same front.
    [InlineData(2, 8, 5, 4, 8, 2, 0)] // One member is beaten in the second objective only.
    [InlineData(2, 8, 4, 5, 8, 2, 0)]
    [InlineData(2, 8, 6, 4, 8, 2, 1)] // One trade-off gives way to another.
    [InlineData(2, 8, 6, 6, 8, 2, 1)]
    [InlineData(1, 9, 5, 5, 8, 2, 0)] // A new end.
    [InlineData(2, 8, 5, 5, 9, 1, 0)]
    [InlineData(2, 9, 5, 5, 9, 2, 1)]
    public void A_front_stalls_unless_it_advances_or_widens(int a, int b, int c, int d, int e, int f, int stalled) =>
        Assert.All([Plane, Upturned], problem => Assert.Equal(
            stalled, Scripted.Through(problem, [[[2, 8], [5, 5], [8, 2]], [[a, b], [c, d], [e, f]]]).History[1].Stalled));

    [Fact]
    public void Filling_a_gap_or_lessening_a_violation_is_progress()
    {
        double[][] ends = [[2, 8], [8, 2], [8, 2]], filled = [[2, 8], [5, 5], [8, 2]];
        Assert.Equal(
            [0, 1, 2, 0, 1], Scripted.Through(Plane, [ends, ends, ends, filled, filled]).History.Select(line => line.Stalled));
        var limited = Scripted.Through(Plane.SubjectTo(x => x[0] - 9), [[[2, 2]], [[3, 3]], [[1, 1]], [[9, 9]], [[8, 8]]]);
        Assert.Equal([0, 0, 1, 0, 1], limited.History.Select(line => line.Stalled));
    }

    [Theory, InlineData("NSGA-II"), InlineData("SPEA2")]
    public void A_stall_waits_for_the_front_and_a_target_is_refused(string name)
    {
        var algorithm = Catalogue.Algorithms[name](Problems.Zdt(1)) with { PopulationSize = 16 };
        Assert.Equal(100, algorithm.Run(100, Draws.Seeded(1), Stop.AfterStall(20)).Generations);
        Refusal.Says("Stop.AtValue needs one objective", () => algorithm.Run(9, Draws.Seeded(1), Stop.AtValue(0.01)));
        Refusal.Says("Stop.AtValue", () => algorithm.Run(9, Draws.Seeded(1), Stop.AfterStall(5) | Stop.AtValue(0.01)));

        var few = Problem.Minimize([x => x[0], x => 3 - x[0]], (0, 3)).WithIntegers(0);
        var run = Catalogue.Algorithms[name](few).Run(100, Draws.Seeded(1), Stop.AfterStall(5));
        Assert.Equal((5, 4, "did not improve for 5 generations"), (run.Generations, run.Front.Length, run.StopReason));
    }

    [Theory, InlineData("NSGA-II"), InlineData("SPEA2")]
    public void The_best_is_a_point_of_the_front(string name) => Assert.All([1, 2, 3], number =>
    {
        var run = (Catalogue.Algorithms[name](Problems.Zdt(number, 5)) with { PopulationSize = 12 }).Run(40, Draws.Seeded(1));
        Assert.Equal(run.Front[0].Objectives, run.Best.Objectives);
    });

    [Fact]
    public void The_best_and_the_front_follow_the_goal()
    {
        double[][][] generations = [[[1, 9], [1, 9], [9, 9], [9, 9], [9, 9]], [[6, 2], [1, 7], [7, 7], [1, 5], [6, 2]]];
        Assert.All([Plane, Upturned], problem => Assert.Equal([1, 5], Scripted.Through(problem, generations).Best.X));
        Assert.Equal([[1, 5], [6, 2]], Scripted.Through(Plane, generations).Front.Select(member => member.X));
        Assert.Equal([[6, 2], [1, 5]], Scripted.Through(Upturned, generations).Front.Select(member => member.X));
        Assert.Equal("f = (-1, -5) at (1, 5)", Scripted.Through(Upturned, generations).Best.ToString());
    }

    [Fact]
    public void A_wheel_that_needs_values_is_refused_by_name()
    {
        Selection[] wheels =
        [
            new RouletteWheel(), new RouletteWheel(Fitness.Scaled()), new UniversalSampling(), new StochasticRemainder(),
            new RouletteWheel(Fitness.Shared(1)),
        ];
        Assert.All(wheels, wheel => Refusal.Says(
            $"new {wheel.GetType().Name}(Fitness.Ranked()), or a tournament",
            () => new Nsga2(Plane) { Selection = wheel }.Run(1, Draws.Seeded(1))));
    }

    [Fact]
    public void Linear_crossover_chooses_by_dominance()
    {
        Assert.All([Plane, Upturned], problem =>
        {
            Assert.Equal([[4, 12], [4, 14]], new LinearCrossover().Explain([4, 13], [4, 15], Draws.Given(), problem).Children);
            Assert.Equal([[4, 12], [4, 14]], new LinearCrossover().Explain([4, 15], [4, 13], Draws.Given(), problem).Children);
        });
    }

    [Theory, InlineData("NSGA-II"), InlineData("SPEA2")]
    public void The_whole_front_of_a_problem_on_bits_is_found(string name)
    {
        var problem = Problem.MaximizeBits([bits => bits.TakeWhile(bit => bit).Count(), bits => bits.Count(bit => !bit)], 4);
        Assert.Equal(
            ["0000", "1000", "1100", "1110", "1111"],
            Catalogue.Algorithms[name](problem).Run(15, Draws.Seeded(1)).Front.Select(member => member.Bits.ToString()));
    }

    [Fact]
    public void The_whole_front_of_a_problem_on_an_order_is_found()
    {
        var problem = Problem.MinimizeOrder([order => order[0], order => order[1] - order[0]], 4);
        var run = new PermutationGa(problem) { Survival = new CrowdedSurvival(), PopulationSize = 30 }.Run(10, Draws.Seeded(1));
        Assert.Equal([[0, 1], [1, -1], [2, -2], [3, -3]], run.Front.Select(member => member.Objectives));
    }

    [Fact]
    public void Nsga2_keeps_whole_fronts_and_then_the_least_crowded()
    {
        // In the second front, (3, 7) has 3/7 + 3/7 of room and (5, 6) has 6/7 + 5/7.
        var survival = Nsga2.ExplainSurvival([[2, 9], [3, 7], [5, 6], [9, 2], [1, 1]], 4);
        Assert.Equal([5, 1, 4, 3], survival.Survivors);
        Printed.Equal(
            [double.MaxValue, 6 / 7.0, 11 / 7.0, double.MaxValue, double.MaxValue],
            ((double[])Shown.Part(Shown.Steps(survival, "FrontsStep").Single(), "Crowding"))
                .Select(d => Math.Min(d, double.MaxValue)), 12);
    }

    [Fact]
    public void NaN_in_a_later_objective_loses_and_is_counted()
    {
        Assert.Equal([2, 1], Pareto.Ranks([[0, double.NaN], [9, 9]]));
        var patchy = Problem.Minimize([x => x[0], x => Math.Sqrt(x[0] - 1)], (0, 9));
        var run = Scripted.Through(patchy, [[[0], [5]]]);
        Assert.Equal((5, 5, 1), (run.Best.X[0], run.Front.Single().X[0], run.NaNCount));
    }

    [Fact]
    public void Beating_one_member_is_progress_even_while_another_is_lost()
    {
        double[][] before = [[1, 9], [3, 7], [5, 5], [9, 1]];
        Assert.Equal(0, Scripted.Through(Plane, [before, [[1, 9], [3, 6], [9, 1], [9, 1]]]).History[1].Stalled);
        Assert.Equal(1, Scripted.Through(Plane, [before, [[1, 9], [4, 6], [9, 1], [9, 1]]]).History[1].Stalled);
    }

    [Fact]
    public void Equalling_the_best_of_one_objective_is_no_record()
    {
        var space = Problem.Minimize([x => x[0], x => x[1], x => x[2]], (0, 9), (0, 9), (0, 9));
        var run = Scripted.Through(space, [[[1, 5, 5], [5, 1, 5], [5, 5, 1]], [[1, 4, 6], [5, 1, 5], [5, 5, 1]]]);
        Assert.Equal(1, run.History[1].Stalled);
    }
}
