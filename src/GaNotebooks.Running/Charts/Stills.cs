using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using GaNotebooks.Running.Notebooks;

namespace GaNotebooks.Running.Charts;

/// <summary>A chart in an output: its figure's hash and JSON, and the data URI of its still picture if it has one.</summary>
internal sealed record ChartMarkup(string Hash, string Figure, string? Still);

/// <summary>Reads and places the pictures that stand in for charts where scripts do not run.</summary>
internal static partial class Stills
{
    private const int UsualWidth = 760;

    /// <summary>The width that a figure asks for, or else that of a page.</summary>
    public static int WidthOf(string figure) =>
        JsonNode.Parse(figure)?["layout"]?["width"] is JsonValue width && width.TryGetValue(out double pixels) && pixels >= 10
            ? (int)pixels
            : UsualWidth;

    public static IEnumerable<ChartMarkup> Charts(Cell cell) =>
        from html in cell.HtmlOutputs
        from Match chart in Chart().Matches(html)
        let source = chart.Groups["source"]
        select new ChartMarkup(chart.Groups["hash"].Value, chart.Groups["figure"].Value, source.Success ? source.Value : null);

    /// <summary>The stills in a notebook, by the hash of the figure that each shows.</summary>
    public static Dictionary<string, string> In(Notebook notebook) => notebook.Cells.SelectMany(Charts)
        .Where(chart => chart.Still is not null)
        .DistinctBy(chart => chart.Hash)
        .ToDictionary(chart => chart.Hash, chart => chart.Still!);

    public static Notebook Put(Notebook notebook, IReadOnlyDictionary<string, string> stills)
    {
        var cells = notebook.Cells.Select(cell => cell with { Outputs = [.. cell.Outputs.Select(Filled)] });
        return notebook with { Cells = [.. cells] };

        Output Filled(Output output) =>
            output is DisplayOutput { Html: { } html } display ? display.WithHtml(Chart().Replace(html, WithStill)) : output;

        string WithStill(Match chart) => stills.TryGetValue(chart.Groups["hash"].Value, out var source)
            ? $"""{chart.Groups["start"]}<img class="ga-still" alt="{chart.Groups["alt"]}" """
                + $"""width="{WidthOf(chart.Groups["figure"].Value)}" style="max-width:100%" src="{source}">"""
            : chart.Value;
    }

    // A pattern and not a parser, because the markup is our own and every byte around the still must stay as it is.
    [GeneratedRegex("""
        (?<start>
            <div\ class="ga-chart" (?: \s+data-figure="(?<hash>[^"]+)" | \s+data-alt="(?<alt>[^"]*)" | \s+[\w-]+="[^"]*" )+ > \s*
            <script\ type="application/json"> (?> (?<figure>.*?) </script> ) \s*
        )
        (?: <!--still--> | <img\ class="ga-still" (?: \s+src="(?<source>data:[^"]+)" | \s+[\w-]+="[^"]*" )+ > )
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline)]
    private static partial Regex Chart();
}
