using Plotly.NET;
using Plotly.NET.LayoutObjects;

namespace GaNotebooks.Lessons;

/// <summary>Places the title, the legend, the axes and the notes, each in room of its own.</summary>
internal static class FigureLayout
{
    private const int LineHeight = 20;

    /// <summary>What every chart has: a title above a plot of about <paramref name="height"/> pixels.</summary>
    public static Layout Titled(string title, int height, int left, int right, int bottom)
    {
        var lines = ChartText.Wrap(title, 68);
        var room = 14 + (LineHeight * lines.Count);
        return new Layout().With(new
        {
            height = height + room,
            // The first line's baseline is placed, since Plotly anchors a title of several lines wrongly.
            title = new { text = string.Join("<br>", lines), x = 0.01, y = 1 - (22.0 / (height + room)), yanchor = "bottom", font = new { size = 16 } },
            font = new { family = "system-ui,sans-serif", size = 13 },
            margin = new { t = room + 6, l = left, r = right, b = bottom },
        });
    }

    public static Layout Of(Figure figure, bool hasLegend)
    {
        Layer[] layers = [.. figure.AllLayers];
        string[] notes = [.. figure.Notes().SelectMany(note => ChartText.Wrap(note, 95))];
        string[] rows =
            [.. layers.Where(layer => layer.Kind is LayerKind.Row).Select(row => ChartText.Escape(row.Name!)).Distinct()];
        var hasContours = layers.Any(layer => layer.Kind is LayerKind.Contours);
        var hasCategories = layers.Any(layer => layer.HasCategories);
        var held = figure.Slider is not null || hasContours ? layers : [];
        var below = 52 + (17 * notes.Length);
        var height = below + (figure.Slider is null ? 0 : 75)
            + (figure.IsNumberLine ? 30 + (55 * rows.Length) : hasContours || figure.EqualScales ? 430 : 330);
        var xTitle = ChartText.Escape(figure.X.Label)
            + string.Concat(notes.Select(note => $"<br><span style=\"font-size:11px\">{note}</span>"));
        var xEnds = hasCategories ? null : figure.X.Ends(held.Select(layer => (layer.Kind, layer.Xs)), isHeight: false);
        var yEnds = figure.Y.Ends(held.Select(layer => (layer.Kind, layer.Ys)), isHeight: true);

        var xAxis = AxisOf(figure.X, xTitle, xEnds, figure.EqualScales)
            .With(new { type = hasCategories ? "category" : null, tickvals = figure.X.Range is null ? BarPlaces(layers) : null });
        var yAxis = figure.IsNumberLine
            ? RowAxis(rows)
            : AxisOf(figure.Y, ChartText.Escape(figure.Y.Label), yEnds, figure.EqualScales)
                .With(new { scaleanchor = figure.EqualScales ? "x" : null, dtick = figure.Y.Logarithmic ? DecadeTicks(layers) : null });
        var layout = Titled(figure.Title, height, left: 60, right: 35, bottom: below).With(new
        {
            xaxis = xAxis.With(
                new { showgrid = !hasContours && !layers.Any(layer => layer.Kind is LayerKind.Bars or LayerKind.Box) }),
            yaxis = yAxis.With(new { showgrid = !hasContours }),
            showlegend = hasLegend,
            // Under the chart, where it takes as many rows as it needs and cannot reach the title.
            legend = new { orientation = "h", x = 0, yref = "container", y = 0, yanchor = "bottom", traceorder = "normal" },
            hoverlabel = new { namelength = -1 },
            shapes = figure.Layers.Select(layer => layer.Shape).OfType<object>().ToArray(),
        });
        return figure.Slider is null ? layout : layout.With(figure.Slider.Controls(below));
    }

    private static LinearAxis AxisOf(Axis axis, string title, double[]? range, bool equalScales) =>
        new LinearAxis().With(new
        {
            title = new { text = title, standoff = 10, font = new { size = 14 } },
            type = axis.Logarithmic ? "log" : "linear",
            range,
            automargin = true,
            showline = true,
            zeroline = false,
            ticks = "outside",
            tickcolor = Palette.Grey,
            exponentformat = "power",
            minexponent = axis.Logarithmic ? 3 : 5,
            constrain = equalScales ? "domain" : null,
        });

    private static LinearAxis RowAxis(string[] rows) => new LinearAxis().With(new
    {
        type = "category",
        categoryarray = rows,
        range = new[] { rows.Length - 0.5, -0.7 },
        gridcolor = Palette.Grey,
        ticksuffix = " ",
        automargin = true,
        fixedrange = true,
    });

    // Left to itself, Plotly labels a short logarithmic axis with bare 2s and 5s between the powers of ten.
    private static int? DecadeTicks(Layer[] layers) =>
        layers.SelectMany(layer => layer.Ys).Where(y => y > 0 && double.IsFinite(y)).ToArray() is [_, ..] ys
        && Math.Log10(ys.Max() / ys.Min()) is >= 2 and < 8 ? 1 : null;

    // A few bars at numbers get a tick each, so that no tick reads "member 1.5".
    private static double[]? BarPlaces(Layer[] layers) =>
        layers.SelectMany(layer => layer.Ticks).Distinct().Order().ToArray() is { Length: > 0 and <= 24 } places ? places : null;
}
