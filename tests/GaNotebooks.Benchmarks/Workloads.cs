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
        yield return Measure(
            "W2-binary-ga-lambda", new BinaryGa(Problem.MaximizeBits(bits => bits.CountOnes(), 1000)), 1000, Best);
        yield return Measure("W4-de-student", new PlainDifferentialEvolution(rosenbrock), 1000, Best);
        var tours = new PermutationGa(Tour(52)) { Crossover = new OrderCrossover(0.9), Mutation = new InversionMutation(0.3) };
        yield return Measure("W5-tour", tours, 500, Best);
        yield return Measure("W6-cma-es", new CmaEs(RotatedEllipsoid()), 5000, run => run.Evaluations, 10, Stop.AtValue(1e-8));
    }

    private static string Measure(
        string name, Algorithm algorithm, int generations, Func<Run, double> quality, int members = 100, Stop? until = null)
    {
        const int Seeds = 11;
        algorithm = algorithm with { PopulationSize = members };
        algorithm.Run(1, Draws.Seeded(0));
        var (seconds, runs) = (new double[Seeds], new Run[Seeds]);

        // The runtime compiles hot code in full only after a while, so the seeds are repeated for a second and the last round
        // counts.
        for (var total = System.Diagnostics.Stopwatch.StartNew(); total.Elapsed.TotalSeconds < 1;)
        {
            for (var seed = 0; seed < Seeds; seed++)
            {
                var clock = System.Diagnostics.Stopwatch.StartNew();
                runs[seed] = algorithm.Run(generations, Draws.Seeded(seed + 1), until);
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

    /// <summary>Cities scattered over a square, with their distances worked out beforehand.</summary>
    private static Problem Tour(int cities)
    {
        var draws = Draws.Seeded(cities);
        var places = Enumerable.Range(0, cities).Select(_ => (X: 1000 * draws.Uniform(), Y: 1000 * draws.Uniform())).ToArray();
        var distances =
            Array.ConvertAll(places, from => Array.ConvertAll(places, to => double.Hypot(from.X - to.X, from.Y - to.Y)));
        return Problem.MinimizeOrder(Length, cities);

        double Length(int[] order)
        {
            var length = distances[order[^1]][order[0]];
            for (var place = 1; place < order.Length; place++)
            {
                length += distances[order[place - 1]][order[place]];
            }

            return length;
        }
    }

    /// <summary>Turned by the cosine transform, which the peer's driver writes in the same few lines.</summary>
    private static Problem RotatedEllipsoid()
    {
        const int Size = 10;
        var axes = Enumerable.Range(0, Size).Select(axis => Enumerable.Range(0, Size).Select(j =>
            Math.Pow(1e3, axis / (Size - 1.0)) * Math.Sqrt(2.0 / Size) * Math.Cos(Math.PI / Size * (j + 0.5) * (axis + 0.5)))
                .ToArray()).ToArray();
        return Problem.Minimize(Value, [.. Enumerable.Repeat(new Bounds(-5, 5), Size)]);

        double Value(double[] x)
        {
            var sum = 0.0;
            foreach (var axis in axes)
            {
                var along = 0.0;
                for (var j = 0; j < Size; j++)
                {
                    along += axis[j] * x[j];
                }

                sum += along * along;
            }

            return sum;
        }
    }

    /// <summary>DE/rand/1/bin as a student would write it: one variable at a time, and no thought for speed.</summary>
    private sealed record PlainDifferentialEvolution(Problem Problem) : Algorithm(Problem)
    {
        protected override IEnumerable<Population> Generations(Search search)
        {
            var (members, trial, draws) = (search.FirstPopulation(), search.NewIndividual(), search.Draws);
            while (true)
            {
                yield return members;
                for (var i = 0; i < members.Count; i++)
                {
                    var r1 = draws.Member(members.Count, i);
                    var r2 = draws.Member(members.Count, i, r1);
                    var r3 = draws.Member(members.Count, i, r1, r2);
                    var (x, a, b, c, forced) = (members[i], members[r1], members[r2], members[r3], draws.Index(trial.Length));
                    for (var j = 0; j < trial.Length; j++)
                    {
                        trial[j] = draws.Uniform() < 0.9 || j == forced ? a[j] + 0.5 * (b[j] - c[j]) : x[j];
                    }

                    members.ReplaceUnlessWorse(i, search.Evaluate(trial));
                }
            }
        }
    }
}
