using System.Collections.Immutable;
using System.Text.Json.Nodes;
using Plotly.NET;
using static System.FormattableString;

namespace GaNotebooks.Lessons;

internal sealed record Frame(string Caption, ImmutableArray<Layer> Layers);

/// <summary>A slider and its frames, which Plotly.NET lacks and which are added to its JSON.</summary>
internal sealed record FrameSlider(string Label, Frame[] Frames, int Stops)
{
    public string[] Notes =>
        Frames.Length < Stops ? [ChartText.Note(Label, $"thinned to {Frames.Length} of {Stops:N0} frames")] : [];

    /// <summary>The layout's slider and buttons, <paramref name="below"/> pixels under the plot.</summary>
    public object Controls(int below)
    {
        var steps = Frames.Select((frame, index) => new
        {
            label = ChartText.Escape(frame.Caption),
            method = "animate",
            args = new object[] { new[] { Invariant($"{index}") }, Motion(0) },
        });
        var slider = new
        {
            x = 0,
            y = 0,
            pad = new { t = below - 8, l = 125 },
            currentvalue = new { prefix = ChartText.Escape(Label) + ": ", xanchor = "left", offset = 4 },
            bgcolor = Palette.Shade,
            bordercolor = Palette.Grey,
            tickcolor = Palette.Grey,
            ticklen = 4,
            minorticklen = 0,
            transition = new { duration = 0 },
            steps = steps.ToArray(),
        };
        var buttons = new
        {
            type = "buttons",
            direction = "right",
            showactive = false,
            x = 0,
            y = 0,
            xanchor = "left",
            pad = new { t = below + 6 },
            // Plotly turns a button nearly white under the pointer, so these stay dark on light in every theme.
            bgcolor = "#e4e8ec",
            font = new { color = "#222" },
            buttons = new[]
            {
                new { label = "Play", method = "animate", args = new object?[] { null, Motion(Math.Clamp(8000 / Frames.Length, 100, 700)) } },
                new { label = "Pause", method = "animate", args = new object?[] { new object?[] { null }, Motion(0) } },
            },
        };
        return new { sliders = new[] { slider }, updatemenus = new[] { buttons } };
    }

    /// <summary>Adds the first frame's traces to the figure, and for each frame the attributes that change.</summary>
    public void AddFrames(JsonObject figure, IEnumerable<Layer> background, Pen[] pens)
    {
        var remaining = new Queue<Pen>(pens);
        var drawn = Array.ConvertAll(Frames, frame => FigureJson.Of(
            Pen.Draw(frame.Layers, [.. frame.Layers.Select(_ => remaining.Dequeue())]),
            new Layout().With(
                new { shapes = background.Concat(frame.Layers).Select(layer => layer.Shape).OfType<object>().ToArray() })));
        var data = figure["data"]!.AsArray();
        var indexes = Enumerable.Range(data.Count, Frames.Max(frame => frame.Layers.Length)).ToArray();
        var changes = Array.ConvertAll(Frames, _ => new JsonArray());
        for (var slot = 0; slot < indexes.Length; slot++)
        {
            // A frame with fewer series hides the spare traces.
            var versions = Array.ConvertAll(drawn, frame =>
                frame["data"]!.AsArray().ElementAtOrDefault(slot)?.AsObject() ?? new JsonObject { ["visible"] = false });
            string[] changing = [.. versions.SelectMany(version => version.Select(pair => pair.Key)).Distinct()
                .Where(key => versions.Any(version => !JsonNode.DeepEquals(version[key], versions[0][key])))];
            data.Add(versions[0].DeepClone());
            foreach (var (change, version) in changes.Zip(versions))
            {
                change.Add(new JsonObject(changing.Select(key => KeyValuePair.Create(key, version[key]?.DeepClone()))));
            }
        }

        var rulesMove = Frames.Any(frame => frame.Layers.Any(layer => layer.Shape is not null));
        figure["layout"]!["shapes"] = drawn[0]["layout"]!["shapes"]!.DeepClone();
        figure["frames"] = new JsonArray([.. changes.Select((change, index) => new JsonObject
        {
            ["name"] = Invariant($"{index}"),
            ["traces"] = new JsonArray([.. indexes.Select(trace => JsonValue.Create(trace))]),
            ["data"] = change,
            ["layout"] = rulesMove ? drawn[index]["layout"]!.DeepClone() : new JsonObject(),
        })]);
    }

    private static object Motion(int milliseconds) => new
    {
        mode = "immediate",
        fromcurrent = milliseconds > 0 ? true : (bool?)null,
        frame = new { duration = milliseconds },
        transition = new { duration = 0 },
    };
}
