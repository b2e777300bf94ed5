namespace GaNotebooks.Engine.Tests;

public class MovingAlgorithmTests
{
    [Fact]
    public void Differential_evolution_by_hand()
    {
        var moves = new DifferentialEvolution(Problems.Sphere(2, -10, 10)) { Start = [[6, 5], [1, -2], [5, 3], [-1, -1]] }
            .Explain(Draws.Given(0.95, 0.99, 0, 0, 0, 0, 0, 0).WithMembers(2, 3, 4, 1, 3, 4, 1, 2, 4, 1, 2, 3)
                .WithVariables(2, 1, 1, 1)).Moves;
        Assert.Equal([[4, 0], [6, 0], [9, 7]], [moves[0].Mutant, moves[0].To.X, moves[1].To.X]);
        Assert.Equal((true, false), (moves[0].IsKept, moves[1].IsKept));
    }

    [Theory, InlineData(DifferenceBase.Random), InlineData(DifferenceBase.Best)]
    public void With_four_members_target_base_and_the_two_others_all_differ(DifferenceBase kind) =>
        Assert.All(Enumerable.Range(1, 20), seed =>
    {
        var generation =
            new DifferentialEvolution(Problems.Sphere(2)) { PopulationSize = 4, Base = kind }.Explain(Draws.Seeded(seed));
        var best = Array.IndexOf(generation.Population, generation.Population.MinBy(member => member.Value)) + 1;
        Assert.All(generation.Moves, move => Assert.Equal([1, 2, 3, 4], move.Partners.Append(move.Member).Order()));
        Assert.True(kind == DifferenceBase.Random
            || generation.Moves.All(move => move.Member == best || move.Partners[0] == best));
    });

    [Theory, InlineData(DifferenceCrossover.Binomial, 1 + 9 * 0.5), InlineData(DifferenceCrossover.Exponential, 2 - 1.0 / 512)]
    public void A_trial_takes_as_many_variables_as_the_formula_says(DifferenceCrossover kind, double mean)
    {
        var moves = new DifferentialEvolution(
            Problems.Sphere(10))
        { PopulationSize = 2000, CrossoverRate = 0.5, Crossover = kind }.Explain(Draws.Seeded(1)).Moves;
        Assert.Equal(mean, moves.Average(move => move.From.Zip(move.To.X).Count(pair => pair.First != pair.Second)),
            4 * 1.5 / Math.Sqrt(2000));
    }

    [Theory, InlineData(0, 0.05), InlineData(1, 0.1), InlineData(2, 0.2)]
    public void The_one_fifth_rule(int successes, double stepSize)
    {
        var climber = new OnePlusOne(Problem.Minimize(x => x[0], (0, 10))) { Start = [[5]], Period = 5, Shrink = 0.5 };
        var run = climber.Run(
            5, Draws.Given().WithNormals([.. Enumerable.Range(0, 5).Select(attempt => attempt < successes ? -1.5 : 1)]));
        Assert.Equal((stepSize, 5 - 1.5 * successes), (run.History[^1].StepSize, run.Best.Value));
    }

    [Fact]
    public void A_self_adaptive_child_steps_with_its_own_size()
    {
        var strategy = new EvolutionStrategy(Problems.Sphere(4, -10, 10)) { Start = [[1, 1, 1, 1]], ChildCount = 1 };
        var run = strategy.Run(1, Draws.Given(0).WithNormals(2 * Math.Log(2), 1, 0, -0.5, 0));
        Printed.Equal([0.2, 5, 1, -1, 1], [run.History[^1].StepSize, .. run.Population[0].X], 9);
    }

    [Fact]
    public void Normal_draws_have_the_bell_curves_shares()
    {
        var draws = Draws.Seeded(1);
        var sample = Sample.Of(20_000, () => draws.Normal());
        Assert.All(new[] { (-2, 0.02275), (-1, 0.15866), (0, 0.5), (1, 0.84134) }, pair =>
            Sample.AssertShare(pair.Item2, sample.Count(z => z < pair.Item1), sample.Length));
        Assert.True(double.IsFinite(Draws.Given(1, 1).Normal()));
    }

    [Fact]
    public void Bees_by_hand_and_a_scout_after_the_limit()
    {
        // Source 1 tries 1 + 0.5 × (1 − 3) = 0, and source 2 tries 3 + 0.5 × (3 − 1) = 4. The fitness is then 1 and 0.1.
        var colony = new BeeColony(Problems.Sphere(1, -9, 9)) { Start = [[1], [3]], Limit = 1 };
        Draws Given() => Draws.Given([0.75, 0.75, 0.9, 0.92, 1, 1, 0.25, 0.5, 0.5, 0, 0, 0, 0])
            .WithMembers(2, 1, 2, 1, 2, 1, 2, 2).WithVariables([.. Enumerable.Repeat(1, 8)]);
        Assert.Equal(
            [(1, 0), (2, 4), (1, -3), (2, 6)], colony.Explain(Given()).Moves.Select(move => (move.Member, move.To.X[0])));
        Assert.Equal(["employed", "employed", "onlooker", "onlooker"], colony.Explain(Given()).Moves.Select(move => move.Role));
        var scout = colony.Explain(Given(), generation: 2).Moves[0];
        Assert.Equal(("scout", 2, -4.5), (scout.Role, scout.Member, scout.To.X[0]));
    }

    [Fact, Trait("Speed", "Slow")]
    public void On_Rosenbrock_with_30_variables_they_do_as_well_as_pagmo()
    {
        var problem = Problems.Rosenbrock(30, -5, 10);
        static double Median(Algorithm algorithm) =>
            (algorithm with { PopulationSize = 100 }).RunSeeds(11, 1000).Select(run => run.Best.Value).Order().ElementAt(5);
        Assert.InRange(Median(new DifferentialEvolution(problem)), 0, 25);
        Assert.InRange(Median(new ParticleSwarm(problem)), 0, 30);
    }

    [Fact]
    public void A_trial_that_ties_with_its_target_replaces_it()
    {
        var generation = new DifferentialEvolution(Problem.Minimize(_ => 1, (0, 1))) { PopulationSize = 5 }
            .Explain(Draws.Seeded(1));
        Assert.All(generation.Moves, move => Assert.True(move.IsKept));
        Assert.Equal(generation.Moves.Select(move => move.To.X), generation.Run.Population.Select(member => member.X));
    }

    [Fact]
    public void The_one_fifth_rule_counts_afresh_in_each_period()
    {
        var climber = new OnePlusOne(Problem.Minimize(x => x[0], (0, 10))) { Start = [[5]], Period = 5, Shrink = 0.5 };
        var run = climber.Run(15, Draws.Given().WithNormals([-1, -1, .. Enumerable.Repeat(1, 12), -1]));
        Assert.Equal([0.1, 0.1, 0.2, 0.1, 0.1], new[] { 0, 4, 5, 10, 15 }.Select(number => run.History[number].StepSize));
    }

    [Fact]
    public void Each_child_of_a_strategy_steps_from_the_parent_that_was_drawn()
    {
        var strategy = new EvolutionStrategy(Problems.Sphere(1, -10, 10)) { Start = [[1], [4], [7]], ChildCount = 3 };
        var moves = strategy.Explain(Draws.Given().WithMembers(3, 1, 3).WithNormals(0, 1, 0, -1, 0, -2)).Moves;
        Assert.Equal([(3, 9), (1, -1), (3, 3)], moves.Select(move => (move.Member, move.To.X[0])));
        Assert.All(moves, move => Assert.Equal((0.1, 1, 0), move.Adaptation));
    }
}
