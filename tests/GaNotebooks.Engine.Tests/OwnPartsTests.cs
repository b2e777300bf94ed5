namespace GaNotebooks.Engine.Tests;

/// <summary>A student's own survival rule, fitness, mutation and draws, written against the public API alone.</summary>
public class OwnPartsTests
{
    private static RealGa Sphere => new(Problems.Sphere(2)) { PopulationSize = 10 };

    [Fact]
    public void A_survival_rule_is_explained_and_runs()
    {
        var survival = new ChildAgainstPlace().Explain([5, 1, 3], [4, 2, 3], Goal.Minimize);
        Assert.Equal([4, 2, 3], survival.Survivors);
        Assert.Equal("Each child meets one member.", Shown.Notes(survival).Single().ToString(null));
        var algorithm = Sphere with { Survival = new ChildAgainstPlace(), KeepPopulations = true };
        var run = algorithm.RunSeeds(2, 4)[0].Continue(4);
        Runs.AssertSame(algorithm.Run(8, Draws.Seeded(1)), run);
        Assert.All(run.Populations.Zip(run.Populations.Skip(1)).SelectMany(pair => pair.First.Zip(pair.Second)), pair =>
            Assert.True(pair.Second.Value <= pair.First.Value));
    }

    [Fact]
    public void A_candidate_that_survives_twice_becomes_two_members()
    {
        var run = (Sphere with { Survival = new Always(10), KeepPopulations = true }).Run(3, Draws.Seeded(1));
        Assert.All(run.Populations.Skip(1), members => Assert.Single(members.DistinctBy(member => member.Value)));
        Scripted.With(Problems.Sphere(1), [[1], [2]], (members, search) =>
        {
            var children = search.FirstPopulation();
            new Always(3).Apply(members, children, search);
            Assert.Equal(4, members.Concat(children).Distinct().Count());
        });
    }

    [Fact]
    public void A_survival_rule_that_leaves_a_place_empty_or_counts_from_one_is_named() =>
        Assert.All([new Always(null), new Always(20)], rule => Refusal.Says(
            "Always must give every place of the survivors a candidate from 0 to 19",
            () => (Sphere with { Survival = rule }).Run(1, Draws.Seeded(1))));

    [Fact]
    public void A_fitness_sets_the_slices_of_every_wheel()
    {
        var squares = new Formula(value => value * value);
        Assert.All<Selection>([new RouletteWheel(squares), new UniversalSampling(squares), new StochasticRemainder(squares)],
            wheel =>
            Printed.Equal([1 / 14.0, 4 / 14.0, 9 / 14.0], wheel.Explain([1, -2, 3], Draws.Seeded(1)).Probabilities, 12));
        Runs.AssertSame(
            (Sphere with { Selection = new RouletteWheel() }).Run(5, Draws.Seeded(1)),
            (Sphere with { Selection = new RouletteWheel(new Formula(value => 1 / (1 + value))) }).Run(5, Draws.Seeded(1)));
        Assert.Equal("Formula(of: a function)", squares.ToString());
        Refusal.Says(
            "fitness must be 0 or more, but -1", () => new RouletteWheel(new Formula(f => -f)).Explain([1, 2], Draws.Seeded(1)));
    }

    [Theory, MemberData(nameof(EveryAlgorithmTests.Names), MemberType = typeof(EveryAlgorithmTests))]
    public void Draws_of_ones_own_give_the_run_that_the_same_numbers_give_when_listed(string name)
    {
        var (source, used) = (Draws.Seeded(1), new List<double>());
        var algorithm = Catalogue.Algorithms[name](Problems.Sphere(2)) with { PopulationSize = 6 };
        var start = algorithm.Run(2, new Own(() => { used.Add(source.Uniform()); return used[^1]; }));
        var run = start.Continue(2);
        Runs.AssertSame(algorithm.Run(4, Draws.Given([.. used])), run);
        Refusal.Says("its draws do not repeat", () => start.Continue(2));
    }

    [Fact]
    public void Draws_out_of_range_or_always_the_same_are_explained()
    {
        Assert.All([-0.1, 7, double.NaN], draw =>
            Refusal.Says("Own.Uniform must give numbers from 0 to 1", () => new Own(() => draw).Index(3)));
        Refusal.Says("Own.Uniform must give numbers from 0 to 1", () => Sphere.Run(1, new Own(() => 7)));
        Refusal.Says("check that the draws vary", () => new DifferentialEvolution(Problems.Sphere(2)).Run(1, new Own(() => 0.5)));
    }

    [Fact]
    public void A_mutation_sees_the_generation()
    {
        var climber = new HillClimbing(Problem.Minimize(x => x[0], (0, 20))) { Start = [[20]], Neighbour = new Shrinking() };
        Assert.Equal([20, 14, 11, 9], climber.Run(2, Draws.Given()).Continue(1).History.Select(line => line.Best));
    }

    [Fact]
    public void The_inertia_can_fall_with_the_generation()
    {
        var swarm = new ParticleSwarm(Problems.Sphere(1, -50, 50))
        {
            Start = [[0], [0]],
            StartVelocities = [[16], [0]],
            InertiaIn = generation => 1.0 / (1 + generation * generation * generation),
            KeepPopulations = true,
        };
        Printed.Equal([0, 8, 8 + 8 / 9.0], swarm.Run(2, new Own(() => 0)).Populations.Select(members => members[0].X[0]), 12);
        Refusal.Says(
            "The inertia must be", () => (swarm with { InertiaIn = generation => 1 - generation }).Run(2, Draws.Seeded(1)));
    }

    private sealed class ChildAgainstPlace : Survival
    {
        protected override void Choose(Standings candidates, Span<int> survivors, OperatorContext context)
        {
            context.Note("Each child meets one member.");
            for (var place = 0; place < survivors.Length; place++)
            {
                survivors[place] = candidates.Beats(survivors.Length + place, place) ? survivors.Length + place : place;
            }
        }
    }

    private sealed class Always(int? candidate) : Survival
    {
        protected override void Choose(Standings candidates, Span<int> survivors, OperatorContext context) =>
            survivors[(candidate is null ? 1 : 0)..].Fill(candidate ?? 0);
    }

    private sealed class Formula(Func<double, double> of) : Fitness
    {
        public override void Assign(Standings members, Span<double> fitness, OperatorContext context)
        {
            for (var member = 0; member < members.Count; member++)
            {
                fitness[member] = of(members.Value(member));
            }
        }
    }

    private sealed class Own(Func<double> next) : Draws
    {
        public override double Uniform(string purpose = "your code") => next();
    }

    private sealed class Shrinking : RealMutation
    {
        protected override double Mutate(double value, int variable, OperatorContext context) => value - 6.0 / context.Generation;
    }
}
