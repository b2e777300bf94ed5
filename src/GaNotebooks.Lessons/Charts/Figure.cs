using System.Collections.Immutable;
using System.Text.Json.Nodes;

namespace GaNotebooks.Lessons;

/// <summary>Everything that a plot has been told.</summary>
internal sealed record Figure(string Title, Axis X, Axis Y)
{
    private const int MostNotes = 4;

    public ImmutableArray<Layer> Layers { get; init; } = [];

    public FrameSlider? Slider { get; init; }

    public bool EqualScales { get; init; }

    public IEnumerable<Layer> AllLayers => Layers.Concat(Slider?.Frames.SelectMany(frame => frame.Layers) ?? []);

    public bool IsNumberLine => Y.Label.Length == 0;

    public string Description
    {
        get
        {
            var names = string.Join(", ", AllLayers.Select(layer => layer.Name).OfType<string>().Distinct());
            string?[] sentences =
            [
                Title,
                IsNumberLine ? $"Along {X.Label}" : $"{Y.Label} against {X.Label}",
                names.Length > 0 ? $"Shows {names}" : null,
                Slider is null ? null : $"Slider: {Slider.Label}",
                .. Notes(),
            ];
            return string.Join(" ", sentences.OfType<string>().Select(text => text[^1] is '.' or '?' or '!' ? text : text + "."));
        }
    }

    /// <summary>Refuses layers that cannot share axes.</summary>
    public Figure Checked()
    {
        if (AllLayers.Any(layer =>
            IsNumberLine != (layer.Kind is LayerKind.Row) && !(layer.Kind is LayerKind.Rule && layer.Ys is [])))
        {
            throw new InvalidOperationException(IsNumberLine
                ? "A number line holds only rows and vertical lines. For other series start with new Plot(title, x, y)."
                : "A row needs a number line. Start with Plot.NumberLine(title, x).");
        }

        return AllLayers.Any(layer => layer.HasCategories) && AllLayers.Any(layer => layer.Xs.Length > 0)
            ? throw new InvalidOperationException(
                "The x axis cannot hold both names and numbers. Use numbers throughout, or two plots.")
            : this;
    }

    public string[] Notes()
    {
        string[] notes = [.. (Slider?.Notes ?? [])
            .Concat(AllLayers.Any() ? [] : ["Nothing has been added to this plot yet"])
            .Concat(Layers.Where(layer => layer is { Xs: [], Ys: [] }).Select(layer => ChartText.Note(layer.Name, $"no points")))
            .Concat(AllLayers.SelectMany(layer =>
                layer.Notes.Concat(X.Omissions(layer.Name, layer.Xs)).Concat(Y.Omissions(layer.Name, layer.Ys))))
            .Distinct()];
        return notes.Length <= MostNotes
            ? notes
            : [.. notes[..(MostNotes - 1)], ChartText.Note(null, $"and {notes.Length - MostNotes + 1} more notes like these")];
    }

    public JsonObject ToJson()
    {
        // An unnamed series keeps its colour from frame to frame by its place in the frame.
        int[] places = [.. Enumerable.Range(0, Layers.Length),
            .. Slider?.Frames.SelectMany(frame => Enumerable.Range(Layers.Length, frame.Layers.Length)) ?? []];
        var pens = Pen.For([.. AllLayers], index => places[index]);
        var json = FigureJson.Of(Pen.Draw(Layers, pens), FigureLayout.Of(this, hasLegend: pens.Any(pen => pen.InLegend)));
        Slider?.AddFrames(json, Layers, pens[Layers.Length..]);
        return json;
    }
}
