namespace GaNotebooks.Lessons.Tests;

internal static class StartSolvers
{
    [Solves("00.best")]
    public static object Best(Givens given) => given.Numbers("members").Chunk(2).Min(x => x[0] * x[0] + x[1] * x[1]);

    [Solves("00.spin")]
    public static object Spin(Givens given) =>
        Enumerable.Range(1, 4).First(member => given.Numbers("fitness")[..member].Sum() >= 100 * given.Number("draw"));

    [Solves("00.objective")]
    public static object Objective(Givens _) => (double[] x) => x[0] * x[0] - 6 * x[0] + 9 + x[1] * x[1];
}
