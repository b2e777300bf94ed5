namespace GaNotebooks.Engine.Tests;

/// <summary>A student's own algorithm and its usual mistakes. Through the catalogue it meets the common tests too.</summary>
public class OwnAlgorithmTests
{
    private static Problem Bowl => Problems.Sphere(1, -10, 10);

    [Fact]
    public void A_generation_of_teaching_and_learning_is_explained_as_by_hand()
    {
        // Learner 1: 6 + 0.5 (2 − 2 × 4) = 3, then 3 − 0.5 (3 − 2).
        // Learner 2: 2 + (2 − 2 × 2.25) = −0.5, then −0.5 + (−0.5 − 2.5).
        var generation = new TeachingLearning(Bowl) { Start = [[6], [2]] }
            .Explain(Draws.Given(0.9, 0.5, 0.5, 0.9, 1, 1).WithMembers(2, 1));
        Assert.Equal(
            [(1, 6, 3, true), (1, 3, 2.5, true), (2, 2, -0.5, true), (2, -0.5, -3.5, false)],
            generation.Moves.Select(move => (move.Member, move.From[0], move.To.X[0], move.IsKept)));
        Assert.Equal((6, 0.25), (generation.Run.Evaluations, generation.Run.Best.Value));
    }

    [Fact]
    public void It_runs_over_seeds_and_obeys_stopping_rules()
    {
        var algorithm = new TeachingLearning(Problems.Sphere(3).Shifted(1, 2, 3)) { PopulationSize = 10 };
        Assert.All(algorithm.RunSeeds(3, 200, Stop.AtValue(1e-6)).Index(), each =>
        {
            Assert.True(each.Item.Best.Value <= 1e-6 && each.Item.History[^2].BestSoFar > 1e-6);
            Runs.AssertSame(algorithm.Run(each.Item.Generations, Draws.Seeded(each.Index + 1)), each.Item);
        });
        var run = algorithm.Run(99, Draws.Seeded(1), Stop.AfterEvaluations(50));
        Assert.Equal((2, "used its 50 evaluations"), (run.Generations, run.StopReason));
        Assert.Equal("met your condition", run.Continue(9, Stop.When(line => line.Number == 4)).StopReason);
    }

    [Fact]
    public void An_algorithm_that_yields_too_little_is_told_so()
    {
        Refusal.Says("Scripted yielded no population", () => new Scripted(Bowl, _ => []).Run(1, Draws.Seeded(1)));
        Refusal.Says("Scripted yielded null", () => new Scripted(Bowl, _ => [null]).Run(1, Draws.Seeded(1)));
        var run = new Scripted(Bowl, search => [search.FirstPopulation()]).Run(5, Draws.Seeded(1));
        Assert.Equal((0, "was ended by its algorithm"), (run.Generations, run.StopReason));
    }

    [Fact]
    public void Forgetting_to_evaluate_is_explained()
    {
        const string Cure = "Call search.Evaluate";
        Refusal.Says(Cure, () => new Scripted(Bowl, search => [search.NewPopulation(2)]).Run(0, Draws.Seeded(1)));
        Scripted.With(Bowl, [[1], [2]], (members, search) =>
        {
            Refusal.Says(Cure, () => members.ReplaceIfBetter(0, search.NewIndividual()));
            members[1][0] = 0;
            Refusal.Says(Cure, () => members[0].Beats(members[1]));
            Refusal.Says(Cure, () => members.Standings);
        });
    }

    [Fact]
    public void A_randomized_individual_of_any_genome_has_no_value_until_it_is_evaluated() =>
        Assert.All([Problems.Sphere(2), Problems.OneMax(2), Tours.Circle(2)], problem =>
            Scripted.With(problem, [[0, 1], [1, 0]], (members, search) =>
            {
                search.Randomize(members[0]);
                Refusal.Says("Call search.Evaluate", () => members[0].Beats(members[1]));
            }, Draws.Seeded(1)));

    [Fact]
    public void A_point_outside_the_bounds_is_clipped_and_NaN_is_blamed_on_its_maker() =>
        Scripted.With(Bowl, [[1]], (_, search) =>
    {
        Assert.Equal("f = 100 at (-10)", search.Evaluate(_ => -99).ToString());
        Refusal.Says("Scripted made x1 NaN", () => search.Evaluate(_ => double.NaN));
    });

    [Fact]
    public void A_population_compares_and_averages_its_members() =>
        Scripted.With(Problems.Sphere(2), [[3, 0], [1, 1], [-1, 1], [1, 2]], (members, search) =>
        {
            Assert.Equal([1, 1], members.Mean());
            Assert.Equal(
                (1, 3, 0), (members.BestPlace, members.CountBetterThan(members[0]), members.CountBetterThan(members[2])));
            Assert.Equal((false, true), (members.ReplaceIfBetter(1, members[2]), members.ReplaceUnlessWorse(1, members[2])));
            Assert.Equal([-1, 1], members[1].X);
            Refusal.Says("more than 2 GB", () => search.NewPopulation(200_000_000));
        });
}
