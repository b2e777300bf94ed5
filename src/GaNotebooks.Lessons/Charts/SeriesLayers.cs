using static GaNotebooks.Lessons.ChartData;

namespace GaNotebooks.Lessons;

/// <summary>Lines, points and the marks that go with them.</summary>
internal static class SeriesLayers
{
    public static Layer Line(double[] xs, double[] ys, string? name, bool dashed, bool stepped)
    {
        SameLength(xs.Length, nameof(xs), ys.Length, nameof(ys));
        var kept = Outline(ys);
        var (x, y) = (xs.At(kept), ys.At(kept));
        return new(LayerKind.Line, name, xs, ys, pen => pen.Trace("scatter", new
        {
            x,
            y,
            mode = x.Length == 1 ? "markers" : "lines",
            line = new { color = pen.Colour, width = 2.5, dash = dashed ? "7px,6px" : pen.Dash, shape = stepped ? "hv" : null },
        }))
        { Notes = Omissions(name, kept.Length, xs, ys) };
    }

    public static Layer Points(double[] xs, double[] ys, string? name, IEnumerable<string>? labels)
    {
        SameLength(xs.Length, nameof(xs), ys.Length, nameof(ys));
        var kept = Spread(xs.Length, MostDrawn);
        var text = Labels(labels, xs.Length, nameof(xs))?.At(kept);
        // A lone gap keeps an empty series in the legend.
        double[] x = xs.Length == 0 ? [0, double.NaN] : xs.At(kept), y = xs.Length == 0 ? [double.NaN, 0] : ys.At(kept);
        return new(LayerKind.Points, name, xs, ys, pen => pen.Trace("scatter", new { x, y }).With(Markers(pen, x.Length, text)))
        {
            Notes = Omissions(name, kept.Length, xs, ys),
        };
    }

    public static Layer Row(string name, double[] values, IEnumerable<string>? labels)
    {
        var kept = Spread(values.Length, MostDrawn);
        var text = Labels(labels, values.Length, nameof(values))?.At(kept);
        var attributes =
            new { x = values.At(kept), y = Array.ConvertAll(kept, _ => ChartText.Escape(name)), hoverinfo = "x+text" };
        return new(LayerKind.Row, name, values, [], pen => pen.Trace("scatter", attributes).With(Markers(pen, kept.Length, text)))
        {
            Notes = Omissions(name, kept.Length, values),
        };
    }

    public static Layer Band(double[] xs, double[] low, double[] high, string? name)
    {
        SameLength(xs.Length, nameof(xs), low.Length, nameof(low));
        SameLength(xs.Length, nameof(xs), high.Length, nameof(high));
        var thinned = Spread(xs.Length, MostDrawn / 2);
        var kept = Array.FindAll(thinned, index => double.IsFinite(xs[index] + low[index] + high[index]));
        var back = kept.Reverse().ToArray();
        double[] x = [.. xs.At(kept), .. xs.At(back)], y = [.. low.At(kept), .. high.At(back)];
        return new(LayerKind.Band, name, xs, [.. low, .. high], pen => pen.Trace("scatter", new
        {
            x,
            y,
            mode = "none",
            fill = "toself",
            fillcolor = pen.Colour,
            opacity = 0.22,
            hoverinfo = "skip",
        }))
        { Notes = Omissions(name, thinned.Length, xs, low, high) };
    }

    public static Layer Arrows((double[] Xs, double[] Ys) from, (double[] Xs, double[] Ys) to, string? name)
    {
        SameLength(from.Xs.Length, nameof(from), to.Xs.Length, nameof(to));
        var kept = Spread(from.Xs.Length, MostDrawn / 4);
        double[] x = [.. kept.SelectMany(index => new[] { from.Xs[index], to.Xs[index], double.NaN })];
        double[] y = [.. kept.SelectMany(index => new[] { from.Ys[index], to.Ys[index], double.NaN })];
        // Only the tip has a head, and an arrow of no length has no direction to show.
        int[] size = [.. kept.SelectMany(index =>
            new[] { 0, (from.Xs[index], from.Ys[index]) == (to.Xs[index], to.Ys[index]) ? 0 : 13, 0 })];
        return new(LayerKind.Arrows, name, x, y, pen => pen.Trace("scatter", new
        {
            x,
            y,
            mode = "lines+markers",
            line = new { color = pen.Colour, width = 2, dash = pen.Dash },
            marker = new { symbol = "arrow", angleref = "previous", size, opacity = 1, line = new { width = 0 } },
        }))
        { Notes = Omissions(name, kept.Length, from.Xs, from.Ys, to.Xs, to.Ys) };
    }

    public static Layer Rule(double at, string? label, bool vertical)
    {
        var shape = new
        {
            type = "line",
            xref = vertical ? "x" : "x domain",
            yref = vertical ? "y domain" : "y",
            x0 = vertical ? at : 0,
            x1 = vertical ? at : 1,
            y0 = vertical ? 0 : at,
            y1 = vertical ? 1 : at,
            line = new { color = Palette.Grey, width = 1.5, dash = "dash" },
            label = new
            {
                text = ChartText.Escape(label ?? ""),
                textposition = "end",
                textangle = 0,
                xanchor = vertical ? "left" : "right",
                yanchor = vertical ? "top" : "bottom",
            },
        };
        return new(LayerKind.Rule, label, vertical ? [at] : [], vertical ? [] : [at], pen =>
            pen.Trace("scatter", new { visible = false }))
        {
            Shape = shape,
        };
    }

    private static object Markers(Pen pen, int count, string[]? text) => new
    {
        mode = text is null ? "markers" : "markers+text",
        text,
        textposition = text is null ? null : "top center",
        marker = new
        {
            color = pen.Colour,
            symbol = pen.Symbol,
            size = count switch { <= 50 => 11, <= 300 => 8, _ => 5 },
            line = new { color = Palette.Paper, width = count <= 100 ? 1 : 0 },
        },
    };
}
