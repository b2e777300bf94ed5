namespace GaNotebooks.Lessons.Tests;

internal static class MoveSolvers
{
    [Solves("16.mutant")]
    public static object Mutant(Givens given) =>
        given.Numbers("a").Select((a, index) => a + given.Number("F") * (given.Numbers("b")[index] - given.Numbers("c")[index]));

    [Solves("16.binomial")]
    public static object Binomial(Givens given) =>
        Trial(given, index => given.Numbers("draws")[index] < 0.6 || index + 1 == given.Whole("forced variable"));

    [Solves("16.exponential")]
    public static object Exponential(Givens given) =>
        Trial(given, Enumerable.Range(given.Whole("forced variable") - 1,
            1 + given.Numbers("draws").TakeWhile(draw => draw < 0.6).Count()).Select(index => index % 5).Contains);

    [Solves("17.fifth")]
    public static object Fifth(Givens given) =>
        given.Number("σ") * Math.Pow(0.82, Math.Sign(2 - given.Number("successes in 10 tries")));

    [Solves("17.child")]
    public static object Child(Givens given) =>
        given.Number("x") + 20 * given.Number("σ") * Math.Exp(given.Number("z for σ")) * given.Number("z for x");

    [Solves("17.bee")]
    public static object Bee(Givens given) =>
        given.Numbers("source").Select((x, index) =>
            index + 1 == given.Whole("variable") ? x + given.Number("φ") * (x - given.Numbers("partner")[index]) : x);

    private static IEnumerable<double> Trial(Givens given, Func<int, bool> isMutants) =>
        Enumerable.Range(0, 5).Select(index => given.Numbers(isMutants(index) ? "mutant" : "target")[index]);
}
