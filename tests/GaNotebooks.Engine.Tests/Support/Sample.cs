namespace GaNotebooks.Engine.Tests;

internal static class Sample
{
    public static T[] Of<T>(int count, Func<T> next) => [.. Enumerable.Range(0, count).Select(_ => next())];

    /// <summary>A binomial count must lie within four standard deviations of its mean.</summary>
    public static void AssertShare(double probability, int hits, int trials) =>
        Assert.Equal(probability * trials, hits, 4 * Math.Sqrt(trials * probability * (1 - probability)));

    /// <summary>Kolmogorov and Smirnov's test at the 0.1% level.</summary>
    public static void AssertDistribution(Func<double, double> cumulative, IEnumerable<double> sample)
    {
        var sorted = sample.Order().ToArray();
        var distance = sorted.Select((value, index) => Math.Abs(cumulative(value) - (index + 0.5) / sorted.Length)).Max();
        Assert.InRange(distance, 0, 1.95 / Math.Sqrt(sorted.Length));
    }
}
