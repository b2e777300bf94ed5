using System.Diagnostics;
using GaNotebooks.Running;
using GaNotebooks.Running.Files;

namespace GaNotebooks.Benchmarks;

/// <summary>Times the tool itself as it releases to a made-up class and grades the solutions, in the sandbox.</summary>
internal static class Grading
{
    /// <param name="checkout">
    /// A built checkout. Giving an older one puts its tool and its assignment through the same work.
    /// </param>
    /// <param name="cancellation">Ends the tool.</param>
    public static async Task PrintAsync(string checkout, CancellationToken cancellation)
    {
        var tool = Path.Combine(checkout, "artifacts", "bin", "GaNotebooks.Cli", "debug", "ga-notebooks.dll");
        var assignment = Path.Combine(checkout, "notebooks", "assignments", "sbx-and-mutation.ipynb");
        foreach (var students in new[] { 20, 200 })
        {
            using var folder = new TemporaryFolder();
            var rows = Enumerable.Range(1, students).Select(number => $"s{number},Made-up student {number}");
            await File.WriteAllLinesAsync(folder.PathOf("roster.csv"), rows.Prepend("id,name"), cancellation);
            var release = await TimeAsync([tool, "release", assignment, "--roster", "roster.csv", "--out", "out"]);
            var grade = await TimeAsync([tool, "grade", "out/instructor", "out/instructor/solutions", "--out", "results"]);
            var scores = File.ReadLines(folder.PathOf("results/grades.csv")).Skip(1).Select(row => row.Split(',')[2]).Distinct();
            Console.WriteLine($"{students,3} students: release {release.Seconds:F1} s; grade {grade.Seconds:F0} s, "
                + $"peak {grade.Megabytes} MB; scores {string.Join(" ", scores)}");

            async Task<(double Seconds, long Megabytes)> TimeAsync(string[] arguments)
            {
                var (clock, peak) = (Stopwatch.StartNew(), 0L);
                using var process = Programs.Start(new(Programs.Dotnet, arguments) { WorkingDirectory = folder.Root });
                using var ending = cancellation.Register(() => Programs.Kill(process));
                var errors = process.StandardError.ReadToEndAsync(cancellation);
                while (await process.StandardOutput.ReadLineAsync(cancellation) is not null)
                {
                    peak = Math.Max(peak, PeakOf(process));
                }

                await process.WaitForExitAsync(cancellation);
                return process.ExitCode == 0
                    ? (clock.Elapsed.TotalSeconds, peak >> 20)
                    : throw new ProblemException(await errors);
            }
        }
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }
}
