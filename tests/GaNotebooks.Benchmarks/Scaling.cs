namespace GaNotebooks.Benchmarks;

/// <summary>What ten times as much costs, starting from 100 members, 30 variables and 100 generations.</summary>
internal static class Scaling
{
    private static readonly (string Name, Func<int, Algorithm> For)[] Algorithms =
    [
        ("RealGa", variables => new RealGa(Problems.Rastrigin(variables))),
        ("BinaryGa", variables => new BinaryGa(Problems.Rastrigin(variables), 16)),
        ("DifferentialEvolution", variables => new DifferentialEvolution(Problems.Rastrigin(variables))),
        ("ParticleSwarm", variables => new ParticleSwarm(Problems.Rastrigin(variables))),
        ("EvolutionStrategy", variables => new EvolutionStrategy(Problems.Rastrigin(variables))),
        ("BeeColony", variables => new BeeColony(Problems.Rastrigin(variables))),
        ("Nsga2", variables => new Nsga2(Problems.Zdt(1, variables))),
        ("Spea2", variables => new Spea2(Problems.Zdt(1, variables))),
    ];

    public static void Print()
    {
        Console.WriteLine("algorithm                   ms  members  variables  generations");
        foreach (var (name, make) in Algorithms)
        {
            double Time(int members = 100, int variables = 30, int generations = 100) =>
                Clock.Seconds(() => (make(variables) with { PopulationSize = members }).Run(generations, Draws.Seeded(1)));
            var usual = Math.Min(Time(), Time());
            var (members, variables, generations) = (Time(members: 1000), Time(variables: 300), Time(generations: 1000));
            Console.WriteLine(
                $"{name,-22} {1000 * usual,7:F1} {members / usual,7:F1}× {variables / usual,9:F1}× {generations / usual,11:F1}×");
        }
    }
}
