namespace GaNotebooks.Lessons.Tests;

internal static class ConstraintSolvers
{
    [Solves("18.penalty")]
    public static object Penalised(Givens given) =>
        given.Number("f") + given.Number("R") * given.Numbers("g₁ and g₂").Sum(g => Math.Pow(Math.Min(g, 0), 2));

    [Solves("18.rule")]
    public static object Rule(Givens given) =>
        Enumerable.Range(1, 4).OrderBy(member => given.Numbers("violations")[member - 1])
            .ThenBy(member => given.Numbers("f of members 1 to 4")[member - 1]);

    // The multiplier is the price of the constraint: how fast the optimum rises as g must exceed a little more than 0.
    [Solves("18.multiplier")]
    public static object Multiplier(Givens given) =>
        (Math.Pow(given.Number("b") + 1e-6 / given.Number("a"), 2) - Math.Pow(given.Number("b"), 2)) / 1e-6;

    [Solves("21.volume")]
    public static object Volume(Givens _) => (double[] x) => (Math.PI * Math.Pow(x[0], 2) * x[1] - 330) / 330;

    [Solves("21.errors")]
    public static object Errors(Givens given) =>
        Enumerable.Range(1, 3).Sum(t => Math.Pow(given.Number("a") * t - given.Numbers("measured y")[t - 1], 2));

    [Solves("21.plates")]
    public static object Plates(Givens given) =>
        Enumerable.Range(1, 99).First(steps => 625 * steps >= 193 * given.Whole("radius"));
}
