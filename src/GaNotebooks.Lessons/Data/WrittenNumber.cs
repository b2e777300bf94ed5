using System.Globalization;
using System.Text.RegularExpressions;

namespace GaNotebooks.Lessons;

/// <summary>What a cell's text means if the decimal mark is a point, and if it is a comma. Null where it means nothing.</summary>
internal readonly partial record struct WrittenNumber(double? WithPoint, double? WithComma)
{
    public bool IsNumber => WithPoint is not null || WithComma is not null;

    /// <summary>Whether it has two meanings, as 1.250 and 1,250 have.</summary>
    public bool IsAmbiguous => WithPoint is not null && WithComma is not null && WithPoint != WithComma;

    /// <summary>The decimal mark that it proves, as 2.5 and 1,250,000 prove a point; otherwise null.</summary>
    public char? ProvenMark => (WithPoint, WithComma) switch
    {
        (not null, null) => '.',
        (null, not null) => ',',
        _ => null,
    };

    public static WrittenNumber Of(string text)
    {
        text = text.Replace('−', '-');
        var swapped = string.Concat(text.Select(character => character switch { '.' => ',', ',' => '.', _ => character }));
        return new(ParseWithPoint(text), ParseWithPoint(swapped));
    }

    private static double? ParseWithPoint(string text)
    {
        if (Grouped().Match(text) is { Success: true } grouped)
        {
            text = text.Replace(grouped.Groups["separator"].Value, "", StringComparison.Ordinal);
        }

        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : null;
    }

    // Digits in threes, or in twos and a last three as in India, with one kind of comma, apostrophe or space between them.
    [GeneratedRegex("""
        \A [+-]? [1-9]
        (?: [0-9]{0,2} (?<separator>[,'’\p{Zs}]) (?: [0-9]{3} \k<separator> )* | [0-9]? (?<separator>,) (?: [0-9]{2}, )+ )
        [0-9]{3} (?: \.[0-9]* )? \z
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Grouped();
}
