using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Plotly.NET;

namespace GaNotebooks.Lessons;

/// <summary>Fills Plotly.NET's objects and turns them into compact JSON.</summary>
internal static class FigureJson
{
    private const int Digits = 6;

    /// <summary>Sets plotly.js attributes, given by their own names as the properties of an anonymous object.</summary>
    public static T With<T>(this T target, object attributes)
        where T : DynamicObj.DynamicObj
    {
        foreach (var property in attributes.GetType().GetProperties())
        {
            if (property.GetValue(attributes) is { } value)
            {
                target.SetProperty(property.Name, value);
            }
        }

        return target;
    }

    public static JsonObject Of(IEnumerable<Trace> traces, Layout layout) =>
        Of(GenericChart.setLayout(layout, GenericChart.ofTraceObjects(false, traces)));

    public static JsonObject Of(GenericChart chart)
    {
        var figure = JsonNode.Parse(GenericChart.toFigureJson(chart))!.AsObject();
        figure["frames"] = new JsonArray();
        return Compact(figure, Digits)!.AsObject();
    }

    private static JsonNode? Compact(JsonNode? node, int digits) => node switch
    {
        JsonObject attributes => new JsonObject(
            from pair in attributes
            where pair.Value is not null
            select KeyValuePair.Create(pair.Key, Compact(pair.Value, Digits + 4))),
        JsonArray items => Compact(items),
        _ when IsNumber(node) => Round(node!.GetValue<double>(), digits),
        _ => node?.DeepClone(),
    };

    // Numbers that lie close together, as a converged population does, keep the digits that tell them apart.
    private static JsonArray Compact(JsonArray items)
    {
        double[] numbers = [.. items.Where(IsNumber).Select(item => item!.GetValue<double>())];
        var spread = numbers.Length == 0 ? 0 : numbers.Max() - numbers.Min();
        var shared = spread > 0 ? Math.Log10(numbers.Max(Math.Abs) / spread) : 4;
        var digits = Digits + (int)Math.Clamp(shared, 0, 11);
        return [.. items.Select(item => numbers.Length > 0 && IsGap(item) ? null : Compact(item, digits))];
    }

    private static bool IsNumber(JsonNode? node) => node?.GetValueKind() == JsonValueKind.Number;

    // Plotly.NET writes these as text, which could turn an axis of numbers into one of names.
    private static bool IsGap(JsonNode? node) =>
        node?.GetValueKind() == JsonValueKind.String && node.GetValue<string>() is "NaN" or "Infinity" or "-Infinity";

    private static double Round(double value, int digits) => double.IsInteger(value) && Math.Abs(value) < 1e15
        ? value + 0.0
        : Math.Clamp(
            double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture),
            double.MinValue,
            double.MaxValue);
}
