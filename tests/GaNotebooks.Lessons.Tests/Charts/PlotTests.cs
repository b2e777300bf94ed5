using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace GaNotebooks.Lessons.Tests;

public class PlotTests
{
    private static readonly Plot Empty = new("Title", x: "across", y: "up");

    [Fact]
    public void Every_point_of_a_row_stands_in_that_row()
    {
        var traces = Figure(Plot.NumberLine("Title", "x").Row("a", [1, 2, 3]).Row("b", [4]))["data"].AsArray();
        Assert.Equal(["""["a","a","a"]""", """["b"]"""], traces.Select(trace => trace["y"].ToJsonString()));
    }

    [Fact]
    public void A_histogram_is_a_density_of_all_its_samples()
    {
        var plot = Empty.Histogram([0.1, 0.2, 0.7, 5], 0, 1, bins: 2);
        Assert.Equal("[1,0.5,0.5]", Figure(plot)["data"][0]["y"].ToJsonString());
        Assert.Contains("1 of 4 samples lie outside", plot.ToString());
    }

    [Fact]
    public void A_long_line_is_thinned_keeps_its_spike_and_says_so()
    {
        var xs = Enumerable.Range(0, 100_000);
        var plot = Empty.Line(xs, xs.Select(x => x == 54_321 ? 7 : 0));
        var ys = Figure(plot)["data"][0]["y"].AsArray();
        Assert.InRange(ys.Count, 2, 2000);
        Assert.Contains(ys, y => (double)y == 7);
        Assert.Contains("of 100,000 points", plot.ToString());
    }

    [Fact]
    public void A_slider_has_a_frame_for_each_value()
    {
        var frames = Figure(Empty.Slider("n", [1, 2, 3], (frame, n) => frame.Points([n], [n * n])))["frames"].AsArray();
        Assert.Equal(["[1]", "[4]", "[9]"], frames.Select(frame => frame["data"][0]["y"].ToJsonString()));
    }

    [Fact]
    public void Text_cannot_end_the_script_or_become_a_tag()
    {
        var html = new Plot("</script><img>", "x", "y").Points([1], [1], "<img>", ["<img>"]).ToHtml();
        Assert.DoesNotContain("<img", html);
        Assert.DoesNotContain("u003cimg", html);
    }

    [Fact]
    public void What_cannot_be_drawn_is_refused_or_reported()
    {
        Assert.Contains("xs has 2 values but ys has 1", Assert.Throws<ArgumentException>(() => Empty.Line([1, 2], [1])).Message);
        Assert.Contains("1 value of 0 or less", Empty.Line([1, 2], [0, 1]).LogY().ToString());
        Assert.Contains("1 of 2 left out", Empty.Points([1, 2], [1, double.NaN]).ToString());
    }

    private static JsonNode Figure(Plot plot) =>
        JsonNode.Parse(Regex.Match(plot.ToHtml(), "application/json\">(.*?)</script>").Groups[1].Value);
}
