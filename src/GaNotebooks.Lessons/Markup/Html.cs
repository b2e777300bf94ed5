using System.Globalization;
using System.Text;

namespace GaNotebooks.Lessons;

/// <summary>Markup that is safe to show. Whatever is put into it becomes text, unless it is markup already.</summary>
internal sealed class Html
{
    private const string Style =
        "<style>.ga{line-height:1.5}.ga p{margin:.45em 0}.ga-scroll{overflow-x:auto}" +
        ".ga table{border-collapse:collapse;margin:.4em 0;width:auto;font-size:inherit;font-variant-numeric:tabular-nums}" +
        ".ga caption{caption-side:top;text-align:left;font-weight:600;color:inherit;white-space:nowrap}" +
        ".ga table tr{background:none!important}.ga table :is(td,th){padding:.15em .7em;text-align:right;border:0;border-bottom:1px solid #8884}" +
        ".ga table .text{text-align:left}.ga table tr.marked{background:#56b4e930!important}" +
        ".ga .bits{font-family:ui-monospace,Consolas,monospace;white-space:pre;letter-spacing:.08em}" +
        ".ga .one{background:#56b4e950}.ga .two{background:#e69f0050;text-decoration:underline}" +
        ".ga mark{background:#e69f0070;color:inherit;font-weight:700;padding:0;text-decoration:underline}" +
        ".ga .quiet{opacity:.75}.ga .box{border-left:4px solid #8888;padding:.1em .9em;margin:.5em 0}" +
        ".ga .good{border-color:#009e73}.ga .noted{border-color:#e69f00}.ga .other{border-color:#cc79a7}.ga summary{cursor:pointer}</style>";

    private readonly string markup;

    private Html(string markup) => this.markup = markup;

    public static Html Empty { get; } = new("");

    public static Html operator +(Html left, Html right) => new(left.markup + right.markup);

    /// <summary>
    /// The literal parts are markup; each hole is shown by <see cref="Of(object?)"/>, or by its format if it has one.
    /// </summary>
    public static Html From(FormattableString template) => new(template.ToString(Holes.Instance));

    public static Html Paragraph(FormattableString template) => From($"<p>{From(template)}</p>");

    public static Html Of(object? value) => value switch
    {
        Html html => html,
        BitString bits => BitsView.Plain(bits),
        IEnumerable<Html> parts => Join(parts),
        _ => new(Escape(Format.Value(value))),
    };

    public static Html Join(IEnumerable<Html> parts, string separator = "") => new(string.Join(Escape(separator), parts));

    /// <summary>For markup that another part of this library has made.</summary>
    public static Html Trusted(IDisplay display) => new(display.ToHtml());

    /// <summary>A whole output. It brings its own style, since an editor may show any one output alone.</summary>
    public string Framed() => $"<div class=\"ga\">{Style}{markup}{ChartHtml.ScriptForFolded(markup)}</div>";

    public override string ToString() => markup;

    // Not WebUtility's, which would turn × and ± into numbers. The dollar keeps Jupyter from reading text as TeX.
    private static string Escape(string text) => new StringBuilder(text)
        .Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;")
        .Replace("$", "<span>$</span>").ToString();

    private sealed class Holes : IFormatProvider, ICustomFormatter
    {
        public static readonly Holes Instance = new();

        public object? GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

        public string Format(string? format, object? arg, IFormatProvider? formatProvider) =>
            Of(format is not null && arg is IFormattable number
                ? number.ToString(format, CultureInfo.InvariantCulture)
                : arg).markup;
    }
}
