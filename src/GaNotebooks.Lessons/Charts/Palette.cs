namespace GaNotebooks.Lessons;

/// <summary>Okabe and Ito's colour-blind-safe colours, as drawn on white. <c>loader.js</c> swaps some on a dark page.</summary>
internal static class Palette
{
    public const string Ink = "#222223";
    public const string Paper = "#fffffe";
    public const string Shade = "#aab4bf";
    public const string Grey = "#888888";

    public static readonly string[] Colours = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", Ink, "#56b4e9", Grey];
}
