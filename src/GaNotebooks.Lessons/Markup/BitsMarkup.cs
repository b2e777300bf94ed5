namespace GaNotebooks.Lessons;

/// <summary>Writes a bit string in a fixed-width face, cut short if it is very long.</summary>
internal static class BitsMarkup
{
    public const int MostBits = 128;

    public static Html Plain(BitString bits) => Write(bits, (_, digit) => Html.Of(digit), _ => "");

    /// <param name="bits">The string.</param>
    /// <param name="digit">Marks up one digit, given its position and its text.</param>
    /// <param name="before">The text that stands before the digit at a position, such as a space between variables.</param>
    public static Html Write(BitString bits, Func<int, string, Html> digit, Func<int, string> before)
    {
        var digits = Enumerable.Range(0, Math.Min(bits.Length, MostBits))
            .Select(bit => Html.Of(before(bit)) + digit(bit, bits[bit] ? "1" : "0"));
        var rest = bits.Length > MostBits ? Html.From($" … ({bits.Length} bits in all)") : Html.Empty;
        return Html.From($"<span class=\"bits\">{digits}</span>{rest}");
    }
}
