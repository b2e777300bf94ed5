using System.Collections.Immutable;
using System.Globalization;

namespace GaNotebooks.Lessons;

/// <summary>A chart, built one call at a time. Each call gives a new plot and leaves the old one as it was.</summary>
/// <example><c>new Plot("Squares", x: "n", y: "n²").Points([1, 2, 3], [1, 4, 9], "measured")</c></example>
public sealed partial class Plot : IDisplay
{
    private const int MostFrames = 101;
    private readonly Figure figure;

    /// <summary>An empty plot with its title and the labels of its two axes.</summary>
    public Plot(string title, string x, string y)
        : this(title, x, new Axis(ChartText.Required(y, nameof(y), "Best value")))
    {
    }

    private Plot(string title, string x, Axis y)
        : this(
            new(ChartText.Required(title, nameof(title), "Convergence"), new(ChartText.Required(x, nameof(x), "Generation")), y))
    {
    }

    private Plot(Figure figure) => this.figure = figure;

    /// <summary>An empty plot with one axis. Add to it with <see cref="Row"/>.</summary>
    public static Plot NumberLine(string title, string x) => new(title, x, new Axis(""));

    /// <summary>Makes the x axis logarithmic. A note counts any values of 0 or less, which it cannot show.</summary>
    public Plot LogX() => new(figure with { X = figure.X.With(logarithmic: true, figure.X.Range) });

    /// <summary>Makes the y axis logarithmic. A note counts any values of 0 or less, which it cannot show.</summary>
    public Plot LogY() => new(figure with { Y = figure.Y.With(logarithmic: true, figure.Y.Range) });

    /// <summary>Fixes the ends of the x axis.</summary>
    public Plot XRange(double from, double to) =>
        new(figure with { X = figure.X.With(figure.X.Logarithmic, ChartData.Range(from, to, "The x axis")) });

    /// <summary>Fixes the ends of the y axis.</summary>
    public Plot YRange(double from, double to) =>
        new(figure with { Y = figure.Y.With(figure.Y.Logarithmic, ChartData.Range(from, to, "The y axis")) });

    /// <summary>Gives one unit the same length on both axes, so that distances and angles look true.</summary>
    public Plot EqualScales() => new(figure with { EqualScales = true });

    /// <summary>
    /// Adds a slider with a frame for each value. The rest of the plot is the background, and the axes hold still.
    /// </summary>
    /// <param name="label">What the values are, such as "Generation".</param>
    /// <param name="values">The slider's stops. More than 101 are thinned.</param>
    /// <param name="draw">Adds one value's series to an empty frame: <c>(frame, n) => frame.Points([n], [n * n])</c>.</param>
    public Plot Slider<T>(string label, IEnumerable<T> values, Func<Plot, T, Plot> draw)
    {
        ChartText.Required(label, nameof(label), "Generation");
        ArgumentNullException.ThrowIfNull(values);
        ArgumentNullException.ThrowIfNull(draw);
        T[] stops = [.. values.Take(ChartData.MostValues)];
        if (stops.Length == 0)
        {
            throw new ArgumentException("values is empty. Give one value for each frame.", nameof(values));
        }

        var blank = new Plot(figure with { Layers = [] });
        var frames = stops.At(ChartData.Spread(stops.Length, MostFrames)).Select(stop => new Frame(Caption(stop), Drawn(stop)));
        return figure.Slider is null
            ? new((figure with { Slider = new(label, [.. frames], stops.Length) }).Checked())
            : throw new InvalidOperationException("This plot has a slider already. Draw everything that moves in that one.");

        ImmutableArray<Layer> Drawn(T stop) => draw(blank, stop)?.figure is { Slider: null } drawn
            ? drawn.Layers
            : throw new ArgumentException(
                "draw must give back the frame with series added, and no slider of its own.", nameof(draw));
    }

    /// <inheritdoc/>
    public string ToHtml() => ChartHtml.Of(figure.ToJson(), figure.Description);

    /// <summary>The plot in words, as a screen reader gets it.</summary>
    public override string ToString() => figure.Description;

    private static string Caption<T>(T stop) =>
        stop is double number ? ChartText.Number(number, 6) : Convert.ToString(stop, CultureInfo.InvariantCulture) ?? "";

    private Plot Add(Layer layer) => new((figure with { Layers = figure.Layers.Add(layer) }).Checked());
}
