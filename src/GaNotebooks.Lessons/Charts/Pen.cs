using Plotly.NET;

namespace GaNotebooks.Lessons;

/// <summary>How one series looks. <paramref name="Variant"/> picks its second cue: marker shape, dash or hatching.</summary>
internal sealed record Pen(string? Name, int Number, int Variant, bool InLegend)
{
    private static readonly string[] Symbols = ["circle", "diamond", "square", "triangle-up", "x", "star", "triangle-down"];
    // Plain dashes are kept for lines that ask for them.
    private static readonly string[] Dashes = ["solid", "3px,2px", "10px,3px,2px,3px", "16px,3px", "10px,3px,2px,3px,2px,3px"];
    private static readonly string[] Hatchings = ["", "/", ".", "x", "\\", "-"];

    public string Colour => Palette.Colours[Number % Palette.Colours.Length];

    public string Symbol => Symbols[Variant % Symbols.Length];

    public string Dash => Dashes[Variant % Dashes.Length];

    public string Hatching => Hatchings[Variant % Hatchings.Length];

    /// <summary>A pen for each layer. Layers of one name share a colour, and those of one name and kind a legend entry.</summary>
    public static Pen[] For(IReadOnlyList<Layer> layers, Func<int, object> unnamed)
    {
        var colours = new Dictionary<object, int>();
        var variants = new Dictionary<(LayerKind Kind, object Series), int>();
        return [.. layers.Select((layer, index) =>
        {
            if (layer.Kind is LayerKind.Contours or LayerKind.Rule)
            {
                return new Pen(layer.Name, 0, 0, InLegend: false);
            }

            var series = layer.Name ?? unnamed(index);
            colours.TryAdd(series, colours.Count);
            variants.TryAdd((layer.Kind, series), variants.Keys.Count(key => key.Kind == layer.Kind));
            var namedElsewhere = layer.Kind is LayerKind.Box or LayerKind.Row
                || (layer.Kind is LayerKind.Band
                    && layers.Any(other => other.Kind is LayerKind.Line && other.Name == layer.Name));
            return new Pen(layer.Name, colours[series], variants[(layer.Kind, series)],
                layer.Name is not null && !namedElsewhere);
        })];
    }

    /// <summary>Draws the layers in order, listing each series once in the legend.</summary>
    public static Trace[] Draw(IEnumerable<Layer> layers, IEnumerable<Pen> pens)
    {
        var listed = new HashSet<(LayerKind, string?)>();
        return [.. layers.Zip(pens, (layer, pen) =>
            layer.Draw(pen with { InLegend = pen.InLegend && listed.Add((layer.Kind, layer.Name)) }))];
    }

    public Trace Trace(string type, object attributes) => new Trace(type)
        .With(new { name = ChartText.Escape(Name ?? ""), showlegend = InLegend, legendgroup = Name is null ? null : $"{Number}" })
        .With(attributes);
}
