using System.Runtime.CompilerServices;
using Microsoft.DotNet.Interactive.Formatting;
using Plotly.NET;

namespace GaNotebooks.Lessons;

/// <summary>Says how the kernel shows each kind of value.</summary>
internal static class Formatters
{
    // Inlined, it would load Plotly.NET before its FSharp.Core can be found.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Register()
    {
        Show<IDisplay>(display => display.ToHtml());
        Show<GenericChart>(ChartHtml.Of);
        foreach (var type in View.Types)
        {
            Formatter.Register(type, (value, writer) => writer.Write(View.Of(value).Framed()), HtmlFormatter.MimeType);
        }
    }

    private static void Show<T>(Func<T, string> toHtml) =>
        Formatter.Register<T>((value, writer) => writer.Write(toHtml(value)), HtmlFormatter.MimeType);
}
