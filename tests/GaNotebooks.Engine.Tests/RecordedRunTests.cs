using System.Globalization;

namespace GaNotebooks.Engine.Tests;

/// <summary>A seed gives the run that it gave in the first release, whose engine wrote <c>recorded-runs.tsv</c>.</summary>
public class RecordedRunTests
{
    private static readonly Dictionary<string, Algorithm> Settings = RecordedSettings.All().ToDictionary();

    private static readonly Dictionary<string, double[]> Recorded =
        File.ReadLines(Path.Combine(AppContext.BaseDirectory, "recorded-runs.tsv")).Select(line => line.Split('\t'))
            .ToDictionary(row => row[0],
                row => row[1..].Select(text => double.Parse(text, CultureInfo.InvariantCulture)).ToArray());

    public static TheoryData<string> Names => [.. Settings.Keys];

    // The runs are short, and the last digits are not compared, because Math.Pow differs in its last bit between systems.
    [Theory, MemberData(nameof(Names))]
    public void The_run_is_as_recorded(string name) => Assert.Equal(
        Recorded[name],
        RecordedSettings.Fingerprint(Settings[name].Run(15, Draws.Seeded(1))),
        (recorded, now) => recorded.Equals(now) || Math.Abs(recorded - now) <= 1e-9 * Math.Abs(recorded));
}
