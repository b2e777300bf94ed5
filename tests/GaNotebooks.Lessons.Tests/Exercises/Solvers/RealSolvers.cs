namespace GaNotebooks.Lessons.Tests;

internal static class RealSolvers
{
    [Solves("10.linear")]
    public static object Linear(Givens given) => new[] { 0.5, 1.5, -0.5 }
        .Select(weight => Mix(given.Numbers("parents"), weight)).OrderBy(x => Math.Abs(x - given.Number("m"))).Take(2);

    [Solves("10.blend")]
    public static object Blend(Givens given) =>
        new[] { 1.5 - 2 * given.Number("r"), 2 * given.Number("r") - 0.5 }.Select(weight =>
            Mix(given.Numbers("parents"), weight));

    [Solves("10.sbx")]
    public static object Children(Givens given) =>
        new[] { 1, -1 }.Select(sign =>
            Mix(given.Numbers("parents"), (1 + sign * Beta(given.Number("u"), given.Number("η"))) / 2));

    [Solves("10.spread")]
    public static object Spread(Givens _) => (Delegate)Beta;

    [Solves("11.random")]
    public static object Random(Givens given) => given.Number("value") + (given.Number("r") - 0.5) * given.Number("Δ");

    [Solves("11.polynomial")]
    public static object Polynomial(Givens given) => Math.Clamp(
        given.Number("value") + Delta(given.Number("r"), given.Number("η")) * (given.Number("upper") - given.Number("lower")),
        given.Number("lower"),
        given.Number("upper"));

    [Solves("11.delta")]
    public static object Perturbation(Givens _) => (Delegate)Delta;

    [Solves("12.pair")]
    public static object Pair(Givens given) => given.Numbers("u for x₁ and x₂").Select((u, variable) =>
        Mix([given.Numbers("parent 1")[variable], given.Numbers("parent 2")[variable]], (1 + Beta(u, given.Number("η"))) / 2));

    [Solves("12.clip")]
    public static object Clip(Givens given) =>
        given.Numbers("point").Zip(given.Numbers("r for x₁ and x₂"), (x, r) => Math.Clamp(x + 10 * Delta(r, 5), -5, 5));

    [Solves("12.plus")]
    public static object Plus(Givens _) =>
        (double[] members, double[] children) => members.Concat(children).Order().Take(members.Length).ToArray();

    private static double Mix(double[] parents, double weight) => weight * parents[0] + (1 - weight) * parents[1];

    private static double Beta(double u, double eta) => Math.Pow(u <= 0.5 ? 2 * u : 0.5 / (1 - u), 1 / (eta + 1));

    private static double Delta(double r, double eta) =>
        Math.Sign(r - 0.5) * (1 - Math.Pow(2 * Math.Min(r, 1 - r), 1 / (eta + 1)));
}
