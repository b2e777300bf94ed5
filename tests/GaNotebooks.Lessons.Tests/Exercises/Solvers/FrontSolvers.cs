namespace GaNotebooks.Lessons.Tests;

internal static class FrontSolvers
{
    [Solves("19.front")]
    public static object Front(Givens given) => Enumerable.Range(1, 6)
        .Where(number => RankOf(Points(given, "points 1 to 6")[number - 1], Points(given, "points 1 to 6")) == 1);

    [Solves("19.metric")]
    public static object Metric(Givens given) =>
        Math.Max(given.Number("w") * (given.Numbers("point")[0] - 1), (1 - given.Number("w")) * (given.Numbers("point")[1] - 2));

    [Solves("19.dominates")]
    public static object Dominance(Givens _) => (Delegate)Dominates;

    [Solves("20.ranks")]
    public static object Ranks(Givens given) => Points(given, "points").Select(point => RankOf(point, Points(given, "points")));

    [Solves("20.crowding")]
    public static object Crowding(Givens given) =>
        Enumerable.Range(0, 2)
            .Sum(f => Points(given, "front") is var front ? (front[2][f] - front[0][f]) / (front[3][f] - front[0][f]) : 0);

    [Solves("20.hypervolume")]
    public static object Hypervolume(Givens given) => Enumerable.Range(0, 100)
        .Count(square => Points(given, "front").Any(point => point[0] <= square / 10 && point[1] <= square % 10));

    private static double[][] Points(Givens given, string name) => [.. given.Numbers(name).Chunk(2)];

    private static bool Dominates(double[] a, double[] b) =>
        !a.SequenceEqual(b) && a.Zip(b).All(pair => pair.First <= pair.Second);

    private static int RankOf(double[] point, double[][] all) =>
        1 + all.Where(other => Dominates(other, point)).Select(other => RankOf(other, all)).DefaultIfEmpty().Max();
}
