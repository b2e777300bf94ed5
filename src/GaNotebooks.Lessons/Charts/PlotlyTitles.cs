using Plotly.NET;

namespace GaNotebooks.Lessons;

/// <summary>Adds chart titles, which Plotly.NET's C# interface lacks.</summary>
public static class PlotlyTitles
{
    /// <summary>Gives a Plotly.NET chart a title.</summary>
    public static GenericChart WithTitle(this GenericChart chart, string title) =>
        Chart.withTitle(ChartText.Escape(title), null).Invoke(chart);
}
