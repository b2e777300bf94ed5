namespace GaNotebooks.Lessons;

/// <summary>Summaries of many runs that one unlucky run cannot drag about, as it would a mean.</summary>
public static class Statistics
{
    /// <summary>The middle value, or the mean of the middle two.</summary>
    public static double Median(this IEnumerable<double> values) => values.Quantile(0.5);

    /// <summary>The value below which this share of the values lies, interpolating between neighbours.</summary>
    public static double Quantile(this IEnumerable<double> values, double share)
    {
        Require.Probability(share);
        var sorted = values.Order().ToArray();
        if (sorted.Length == 0 || double.IsNaN(sorted[0]))
        {
            throw new ArgumentException("A median or quantile needs at least one value, and no NaN.", nameof(values));
        }

        var position = share * (sorted.Length - 1);
        var (below, above) = (sorted[(int)position], sorted[(int)Math.Ceiling(position)]);
        return below == above ? below : below * (1 - position % 1) + above * (position % 1);
    }
}
