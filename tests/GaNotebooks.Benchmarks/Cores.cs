namespace GaNotebooks.Benchmarks;

/// <summary>What all the cores gain over one.</summary>
internal static class Cores
{
    public static void Print()
    {
        Console.WriteLine($"{Environment.ProcessorCount} cores");
        var cheap = new RealGa(Problems.Rastrigin(30)) { PopulationSize = 100 };
        Compare(
            "100 seeds of W1",
            () => [.. Enumerable.Range(1, 100).Select(seed => cheap.Run(1000, Draws.Seeded(seed)))],
            () => cheap.RunSeeds(100, 1000));
        foreach (var steps in new[] { 500, 5_000, 50_000 })
        {
            var costly = new DifferentialEvolution(Problem.Minimize(x => Swing(x[0], x[1], steps), (0, 3), (0, 1)));
            var (microseconds, generations) = (1e6 * Clock.Seconds(() => costly.Problem.Evaluate(1, 0.5)), 500_000 / steps);
            Compare(
                $"An objective of {microseconds:F0} µs",
                () => [costly.Run(generations, Draws.Seeded(1))],
                () => [(costly with { ParallelEvaluation = true }).Run(generations, Draws.Seeded(1))]);
        }
    }

    private static void Compare(string name, Func<Run[]> onOne, Func<Run[]> onAll)
    {
        Run[] one = [], all = [];
        var (slow, quick) = (Clock.Seconds(() => one = onOne()), Clock.Seconds(() => all = onAll()));
        var isSame = one.SelectMany(run => run.History).SequenceEqual(all.SelectMany(run => run.History));
        Console.WriteLine(
            $"{name}: {slow:F3} s on one, {quick:F3} s on all, {slow / quick:F2}×, {(isSame ? "same" : "DIFFERENT")} results");
    }

    /// <summary>Where a damped pendulum stands after five seconds.</summary>
    private static double Swing(double angle, double damping, int steps)
    {
        var speed = 0.0;
        for (var step = 0; step < steps; step++)
        {
            speed -= (Math.Sin(angle) + damping * speed) * 5 / steps;
            angle += speed * 5 / steps;
        }

        return angle;
    }
}
