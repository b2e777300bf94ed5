using System.Runtime.ExceptionServices;

namespace GaNotebooks.Engine;

/// <summary>A parallel loop that fails as a plain one would: with the exception of the lowest index, unwrapped.</summary>
internal static class SideBySide
{
    public static void For(int count, Action<int> body)
    {
        var failures = new System.Collections.Concurrent.ConcurrentDictionary<long, Exception>();
        var outcome = Parallel.For(0, count, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, (index, loop) =>
        {
            try
            {
                body(index);
            }
            catch (Exception exception)
            {
                failures[index] = exception;
                loop.Break();
            }
        });
        if (outcome.LowestBreakIteration is { } lowest)
        {
            ExceptionDispatchInfo.Throw(failures[lowest]);
        }
    }
}
