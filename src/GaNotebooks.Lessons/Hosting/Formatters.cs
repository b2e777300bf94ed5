using Microsoft.DotNet.Interactive.Formatting;
using Plotly.NET;

namespace GaNotebooks.Lessons;

/// <summary>Says how the kernel shows each kind of value.</summary>
internal static class Formatters
{
    public static void Register()
    {
        Show<IDisplay>(display => display.ToHtml());
        ShowCharts();
        foreach (var type in View.Types)
        {
            Formatter.Register(type, (value, writer) => writer.Write(View.Of(value).Framed()), HtmlFormatter.MimeType);
        }
    }

    public static void ShowCharts() => Show<GenericChart>(chart => ChartHtml.Of(chart));

    private static void Show<T>(Func<T, string> toHtml) =>
        Formatter.Register<T>((value, writer) => writer.Write(toHtml(value)), HtmlFormatter.MimeType);
}
