using System.Text.Json.Nodes;
using GaNotebooks.Running.Charts;
using GaNotebooks.Running.Notebooks;

namespace GaNotebooks.Running.Runs;

/// <summary>Finds the cells whose saved outputs are not what a run gives now.</summary>
internal static class Staleness
{
    private const string Cure = "Run the notebook with --save.";

    /// <summary>Compares cell by cell. Still pictures never differ, as the fresh notebook was given the saved ones.</summary>
    public static IEnumerable<Failure> Of(Notebook saved, Notebook fresh)
    {
        foreach (var (index, (before, now)) in saved.Cells.Zip(fresh.Cells).Index())
        {
            if (Stills.Charts(before).Any(chart => chart.Still is null))
            {
                yield return Failure.At(index, now, $"A saved chart has no still picture. {Cure}");
            }
            else if (!JsonNode.DeepEquals(Outputs(before), Outputs(now)))
            {
                yield return Failure.At(index, now, $"The saved output is stale. {Cure}");
            }
        }
    }

    private static JsonArray Outputs(Cell cell) => [.. cell.Outputs.Select(output => output.ToJson(executionCount: null))];
}
