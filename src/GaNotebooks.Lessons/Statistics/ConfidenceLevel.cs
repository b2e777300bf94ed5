namespace GaNotebooks.Lessons;

/// <summary>The confidence level of an interval.</summary>
internal static class ConfidenceLevel
{
    public static double Checked(double confidence) => confidence is > 0 and < 1
        ? confidence
        : throw new ArgumentOutOfRangeException(
            nameof(confidence), Format.Text($"The confidence must lie between 0 and 1, but is {confidence}. Write 95% as 0.95."));

    public static string Percent(double share) => Format.Number(100 * share) + "%";
}
