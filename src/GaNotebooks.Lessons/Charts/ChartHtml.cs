using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Plotly.NET;

namespace GaNotebooks.Lessons;

/// <summary>Wraps a figure in the markup that notebooks, still pictures and the site all rely on.</summary>
internal static class ChartHtml
{
    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
    private static readonly string Loader = ReadLoader();

    /// <summary>A chart made with Plotly.NET itself. It gets our palette and size unless it has chosen its own.</summary>
    public static string Of(GenericChart chart)
    {
        var figure = FigureJson.Of(chart);
        var layout = figure["layout"]!.AsObject();
        var defaults = FigureJson.Of(GenericChart.ofTraceObject(true, new Trace("scatter")))["layout"]!;
        foreach (var key in (string[])["template", "height"])
        {
            if (JsonNode.DeepEquals(layout[key], defaults[key]))
            {
                layout.Remove(key);
            }
        }

        layout.Remove("width");
        layout["height"] ??= 450;
        if (layout["template"] is null)
        {
            layout["colorway"] ??= new JsonArray([.. Palette.Colours.Select(colour => JsonValue.Create(colour))]);
        }

        var title = layout["title"] is JsonObject titled ? titled["text"] : layout["title"];
        return Of(figure, title?.ToString() ?? "A chart");
    }

    public static string Of(JsonObject figure, string description)
    {
        // Without a "<", no text in the figure can end its script element.
        var json = figure.ToJsonString(Readable).Replace("<", "\\u003c");
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(json)), 0, 8);
        var alt = WebUtility.HtmlEncode(description.ReplaceLineEndings(" "));
        return $"""<div class="ga-chart" data-figure="{hash}" data-alt="{alt}">""" +
            $"""<script type="application/json">{json}</script><!--still--><script>{Loader}</script></div>""";
    }

    /// <summary>VS Code runs no script inside a closed fold, so a chart there needs one more outside.</summary>
    public static string ScriptForFolded(string html) =>
        html.IndexOf("<details", StringComparison.Ordinal) is >= 0 and var fold
            && html.AsSpan(fold).Contains("\"ga-chart\"", StringComparison.Ordinal)
            ? $"<script>{Loader}</script>"
            : "";

    private static string ReadLoader()
    {
        using var reader = new StreamReader(typeof(ChartHtml).Assembly.GetManifestResourceStream("loader.js")!);
        var lines = reader.ReadToEnd().Split('\n', StringSplitOptions.TrimEntries);
        return string.Concat(lines.Where(line => !line.StartsWith("//", StringComparison.Ordinal)));
    }
}
