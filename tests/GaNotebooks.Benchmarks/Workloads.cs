namespace GaNotebooks.Benchmarks;

/// <summary>
/// The standard workloads, through the API that lessons use. The <c>cell</c> command runs this same text in a kernel.
/// </summary>
internal static class Workloads
{
    public static void Print()
    {
        foreach (var line in Lines())
        {
            Console.WriteLine(line);
        }
    }

    public static IEnumerable<string> Lines()
    {
        var rosenbrock = Problems.Rosenbrock(30, -5, 10);

        // As in the peer, SBX crosses half of the variables and lets the children exchange them.
        var sbx = new Sbx(eta: 20, probability: 0.9, exchange: true);
        yield return Measure("W1-real-ga", new RealGa(Problems.Rastrigin(30)) { Crossover = sbx }, 1000, Best);
        yield return Measure("W2-binary-ga", new BinaryGa(Problems.OneMax(1000)), 1000, Best);
        yield return Measure("W3-nsga2", new Nsga2(Problems.Zdt(1)), 250, Igd);
        yield return Measure("W4-de", new DifferentialEvolution(rosenbrock), 1000, Best);
        yield return Measure("W4-pso", new ParticleSwarm(rosenbrock), 1000, Best);
        var plain = Problem.Minimize(PlainRastrigin, [.. Problems.Rastrigin(30).Bounds]);
        yield return Measure("W1-real-ga-lambda", new RealGa(plain) { Crossover = sbx }, 1000, Best);
    }

    private static string Measure(string name, Algorithm algorithm, int generations, Func<Run, double> quality)
    {
        const int Seeds = 11;
        algorithm = algorithm with { PopulationSize = 100 };
        algorithm.Run(1, Draws.Seeded(0));
        var (seconds, runs) = (new double[Seeds], new Run[Seeds]);

        // The runtime compiles hot code in full only after a while, so the seeds are repeated for a second and the last round
        // counts.
        for (var total = System.Diagnostics.Stopwatch.StartNew(); total.Elapsed.TotalSeconds < 1;)
        {
            for (var seed = 0; seed < Seeds; seed++)
            {
                var clock = System.Diagnostics.Stopwatch.StartNew();
                runs[seed] = algorithm.Run(generations, Draws.Seeded(seed + 1));
                seconds[seed] = clock.Elapsed.TotalSeconds;
            }
        }

        var best = runs.Select(quality).Order().ElementAt(Seeds / 2);
        return FormattableString.Invariant($"{name} {seconds.Order().ElementAt(Seeds / 2):F4} {runs[0].Evaluations} {best:G6}");
    }

    private static double Best(Run run) => run.Best.Value;

    private static double Igd(Run run) => Indicators.Igd(run.Front.Select(member => member.Objectives), Problems.ZdtFront(1));

    private static double PlainRastrigin(double[] x)
    {
        var sum = 10.0 * x.Length;
        foreach (var value in x)
        {
            sum += value * value - 10 * Math.Cos(2 * Math.PI * value);
        }

        return sum;
    }
}
