using System.Globalization;
using GaNotebooks.Running;
using GaNotebooks.Running.Files;

namespace GaNotebooks.Benchmarks;

/// <summary>Builds the pagmo driver and sets its lines beside ours.</summary>
internal static class Peer
{
    public static async Task CompareAsync(CancellationToken cancellation)
    {
        using var folder = new TemporaryFolder();
        var (source, driver) = (Path.Combine(AppContext.BaseDirectory, "pagmo.cpp"), folder.PathOf("pagmo"));
        await RunAsync(
            "g++", ["-O2", "-std=c++17", "-I/usr/include/eigen3", source, "-lpagmo", "-lboost_serialization", "-o", driver]);
        var theirs = (await RunAsync(driver, [])).Split('\n').Select(line => line.Split(' ')).ToArray();
        Console.WriteLine("workload             seconds    pagmo  ratio        best  pagmo's best");
        foreach (var ours in Workloads.Lines().Select(line => line.Split(' ')))
        {
            // pagmo has no permutations, so the tour has no line of its.
            var peer =
                theirs.SingleOrDefault(line => ours[0].StartsWith(line[0], StringComparison.Ordinal)) ?? ["", "NaN", "", "none"];
            var (own, other) =
                (double.Parse(ours[1], CultureInfo.InvariantCulture), double.Parse(peer[1], CultureInfo.InvariantCulture));
            Console.WriteLine($"{ours[0],-19} {own,8:F4} {other,8:F4} {other / own,6:F1} {ours[3],11} {peer[3],13}");
        }

        async Task<string> RunAsync(string program, string[] arguments) =>
            await Programs.RunAsync(new(program, arguments), TimeSpan.FromMinutes(5), cancellation) switch
            {
                (0, var printed) => printed,
                (_, var printed) => throw new ProblemException(
                    $"{printed}\nThe peer needs g++, libpagmo-dev, libboost-serialization-dev and libeigen3-dev."),
            };
    }
}
