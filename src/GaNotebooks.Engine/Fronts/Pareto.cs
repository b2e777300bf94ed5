namespace GaNotebooks.Engine;

/// <summary>
/// Dominance among points whose objectives are all to be small. A point with a NaN is dominated by every point without one.
/// </summary>
public static class Pareto
{
    /// <summary>Whether one point is no worse than the other in every objective, and better in at least one.</summary>
    public static bool Dominates(double[] point, double[] other) => Dominance.Holds(Population.Of([point, other]), 0, 1);

    /// <summary>Each point's front: 1 if no point dominates it, 2 if only those of front 1 do, and so on.</summary>
    public static int[] Ranks(IEnumerable<double[]> points)
    {
        var rows = Population.Of(points);
        var ranks = new int[rows.Scores.Length];
        Dominance.Rank(rows, ranks);
        return [.. ranks.Select(rank => rank + 1)];
    }

    /// <summary>The points that no other dominates, in the order given.</summary>
    public static double[][] Front(IEnumerable<double[]> points)
    {
        double[][] all = [.. Require.NotNull(points)];
        return [.. all.Zip(Ranks(all)).Where(pair => pair.Second == 1).Select(pair => pair.First)];
    }

    /// <summary>
    /// The crowding distances of one front: the gaps between neighbours, each as a share of the range, summed. The ends get ∞.
    /// </summary>
    public static double[] Crowding(IEnumerable<double[]> front)
    {
        var rows = Population.Of(front);
        CrowdedSurvival.Crowd(rows, Enumerable.Range(0, rows.Scores.Length).ToArray(), 0, null);
        return [.. rows.Scores.Select(score => 0 - score.Cost)];
    }
}
