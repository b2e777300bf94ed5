using System.Diagnostics;

namespace GaNotebooks.Benchmarks;

internal static class Clock
{
    /// <summary>
    /// The shortest of at least three tries, and of as many as fit in half a second. The first tries warm the code up.
    /// </summary>
    public static double Seconds(Action work)
    {
        var (shortest, total) = (double.PositiveInfinity, Stopwatch.StartNew());
        for (var tries = 0; tries < 3 || total.Elapsed.TotalSeconds < 0.5; tries++)
        {
            var clock = Stopwatch.StartNew();
            work();
            shortest = Math.Min(shortest, clock.Elapsed.TotalSeconds);
        }

        return shortest;
    }
}
