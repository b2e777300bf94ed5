namespace GaNotebooks.Engine.Tests;

/// <summary>Every algorithm and operator of the first release, on problems of each kind.</summary>
internal static class RecordedSettings
{
    public static IEnumerable<(string Name, Algorithm Algorithm)> All()
    {
        var limited = Problem.Minimize(x => x[0] + x[1] * x[2], (0, 5), (0, 5), (1, 2)).SubjectTo(x => x[0] * x[1] - 4);
        (string Name, Problem Problem, Penalty Penalty)[] tasks =
        [
            ("Rastrigin", Problems.Rastrigin(7), null),
            ("maximum", Problem.Maximize(x => 30 - x[0] * x[0] - x[1], (-2, 3), (0, 4)), null),
            ("ties", Problem.Minimize(x => Math.Round(Math.Sqrt(x[0]) * x[1] * x[1]), (-1, 4), (-2, 2)), null),
            ("constrained", limited, null),
            ("penalty", limited, Penalty.Dynamic(generation => 0.1 * generation)),
        ];
        foreach (var (task, problem, penalty) in tasks)
        {
            foreach (var (name, algorithm) in OnOneObjective(problem))
            {
                yield return ($"{name} on {task}", algorithm with { Penalty = penalty });
            }
        }

        var three = Problem.Minimize([x => Math.Round(4 * x[0]), x => x[1], x => 2 - x[0] - x[1] + x[2]], (0, 1), (0, 1), (0, 1));
        foreach (var (task, problem) in new[]
        {
            ("ZDT1", Problems.Zdt(1, 6)), ("ZDT2", Problems.Zdt(2, 2)), ("ZDT3", Problems.Zdt(3, 3)), ("three", three),
            ("three, constrained", three.SubjectTo(x => x[2] - 0.8)), ("one", Problems.Rosenbrock(3)),
        })
        {
            yield return ($"NSGA-II on {task}", new Nsga2(problem));
            yield return ($"SPEA2 on {task}", new Spea2(problem));
            yield return ($"NSGA-II by rank on {task}", new Nsga2(problem) { Selection = new RouletteWheel(Fitness.Ranked()) });
        }

        yield return ("binary on OneMax", new BinaryGa(Problems.OneMax(150)));
        foreach (var problem in new[] { Problems.Ackley(5), Problems.Griewank(5), Problems.Schwefel(5), Problems.Himmelblau() })
        {
            yield return ($"differential up to {(int)problem.Bounds[0].Upper}", new DifferentialEvolution(problem));
        }
    }

    private static (string, Algorithm)[] OnOneObjective(Problem problem) =>
    [
        ("real", new RealGa(problem)),
        ("real, exchange", new RealGa(problem) { Crossover = new Sbx(2, 0.7, exchange: true), PopulationSize = 21 }),
        ("real, linear",
            new RealGa(problem) { Crossover = new LinearCrossover(0.9), Survival = Survival.Comma, ChildCount = 61 }),
        ("real, blend", new RealGa(problem)
        {
            Crossover = new BlendCrossover(),
            Mutation = new RandomMutation(0.5, 0.4, 0.6),
            Selection = new RandomTournament(3),
            Pairing = Pairing.InPlace,
        }),
        ("real, wheel", new RealGa(problem) { Selection = new RouletteWheel(), Pairing = Pairing.Neighbours }),
        ("real, remainder", new RealGa(problem) { Selection = new StochasticRemainder(Fitness.Ranked(1.5)) }),
        ("binary", new BinaryGa(problem, 11)),
        ("binary, Gray", new BinaryGa(problem, 12) { Gray = true, Selection = new UniversalSampling(Fitness.Scaled()) }),
        ("binary, uniform",
            new BinaryGa(problem, 12) { Crossover = new UniformCrossover(0.5), Survival = Survival.Generational }),
        ("binary, three points", new BinaryGa(problem, 9)
        {
            Crossover = new NPointCrossover(3),
            Mutation = new OneBitMutation(0.3),
            Selection = new RoundTournament(3),
        }),
        ("swarm", new ParticleSwarm(problem)),
        ("differential", new DifferentialEvolution(problem)),
        ("differential, best", new DifferentialEvolution(problem)
        {
            Base = DifferenceBase.Best,
            Crossover = DifferenceCrossover.Exponential,
        }),
        ("one plus one", new OnePlusOne(problem) { PopulationSize = 3, Period = 5 }),
        ("strategy", new EvolutionStrategy(problem)),
        ("strategy, plus", new EvolutionStrategy(problem) { Survival = Survival.Plus, ChildCount = 8 }),
        ("bees", new BeeColony(problem) { Limit = 4 }),
    ];

    /// <summary>Numbers that any change to a run would move.</summary>
    public static double[] Fingerprint(Run run) =>
    [
        run.Evaluations,
        run.History.Sum(generation => generation.Best),
        run.History.Sum(generation => generation.Mean),
        run.History[^1].StepSize,
        run.Population.Select((member, place) => (place + 1) * member.X.Sum()).Sum(),
    ];
}
