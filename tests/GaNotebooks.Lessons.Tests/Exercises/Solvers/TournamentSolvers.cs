namespace GaNotebooks.Lessons.Tests;

internal static class TournamentSolvers
{
    [Solves("03.rounds")]
    public static object Rounds(Givens given) => given.Numbers("round 1").Concat(given.Numbers("round 2")).Chunk(2)
        .Select(players => players.MinBy(player => given.Numbers("f of members 1 to 6")[(int)player - 1]));

    [Solves("03.ring")]
    public static object Ring(Givens given) => Enumerable.Range(0, 5)
        .Select(seat => new[] { given.Numbers("order")[seat], given.Numbers("order")[(seat + 1) % 5] })
        .Select(players => players.MinBy(player => given.Numbers("f of members 1 to 5")[(int)player - 1]));

    [Solves("03.expected")]
    public static object Expected(Givens given) => Enumerable.Range(1, given.Whole("members"))
        .Where(opponent => opponent != given.Whole("rank")).Average(opponent => opponent > given.Whole("rank") ? 2.0 : 0);

    [Solves("03.winner")]
    public static object Winner(Givens _) => (double[] f, int[] players) => players.MinBy(player => f[player - 1]);
}
