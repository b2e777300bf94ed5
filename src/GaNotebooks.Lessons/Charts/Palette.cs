using Plotly.NET;

namespace GaNotebooks.Lessons;

/// <summary>Okabe and Ito's colour-blind-safe colours, as drawn on white. <c>loader.js</c> swaps some on a dark page.</summary>
internal static class Palette
{
    public static readonly string[] Colours =
        ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#222223", "#56b4e9", "#888888"];

    public static readonly Color Ink = Color.fromString("#222223");
    public static readonly Color Paper = Color.fromString("#fffffe");
    public static readonly Color Shade = Color.fromString("#aab4bf");
    public static readonly Color Grey = Color.fromString("#888888");

    /// <summary>A series' colour. <paramref name="opacity"/> is two hexadecimal digits, or none for a solid colour.</summary>
    public static Color Series(int number, string opacity = "") => Color.fromString(Colours[number % Colours.Length] + opacity);
}
