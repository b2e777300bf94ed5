using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Plotly.NET;

namespace GaNotebooks.Lessons;

/// <summary>What Plotly.NET.Interactive writes for a chart, less its random id and its online script.</summary>
internal sealed record InteractiveOutput(JsonArray Data, JsonObject Layout, JsonObject Config, string DescriptionHtml)
{
    public static InteractiveOutput Of(GenericChart chart)
    {
        ReadOnlySpan<byte> rest = Encoding.UTF8.GetBytes(Plotly.NET.Interactive.Formatters.toInteractiveHTML(chart));
        var data = Read(ref rest, "var data = "u8).AsArray();
        var layout = Read(ref rest, "var layout = "u8).AsObject();
        var config = Read(ref rest, "var config = "u8).AsObject();
        return new(data, layout, config, Encoding.UTF8.GetString(After(rest, "</script>"u8)[..^"</div>".Length]));
    }

    // The chart's text is not escaped in the script and may hold anything, so only a JSON reader can find a value's end.
    private static JsonNode Read(ref ReadOnlySpan<byte> rest, ReadOnlySpan<byte> declaration)
    {
        rest = After(rest, declaration);
        var reader = new Utf8JsonReader(rest);
        try
        {
            var value = JsonNode.Parse(ref reader);
            rest = rest[(int)reader.BytesConsumed..];
            return ChartJson.Compact(value)!;
        }
        catch (JsonException error)
        {
            throw new InvalidOperationException(
                "Plotly.NET garbled this chart, as it does when a text holds [LAYOUT] or [CONFIG]. Reword that text.", error);
        }
    }

    private static ReadOnlySpan<byte> After(ReadOnlySpan<byte> text, ReadOnlySpan<byte> mark) =>
        text.IndexOf(mark) is >= 0 and var start
            ? text[(start + mark.Length)..]
            : throw new InvalidOperationException(
                "Another version of Plotly.NET.Interactive is loaded. Restart the kernel and run #load \"setup.csx\" first.");
}
