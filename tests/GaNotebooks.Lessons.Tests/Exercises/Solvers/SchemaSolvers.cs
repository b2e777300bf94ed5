namespace GaNotebooks.Lessons.Tests;

internal static class SchemaSolvers
{
    [Solves("09.cliff")]
    public static object Cliff(Givens given) => int.PopCount(given.Whole("number") ^ (given.Whole("number") + 1));

    [Solves("09.gray")]
    public static object Gray(Givens given) =>
        Enumerable.Range(0, 64).Single(number => (number ^ (number >> 1)) == Convert.ToInt32(given.Text("string"), 2));

    [Solves("09.schema")]
    public static object Schema(Givens given) =>
        (given.Text("schema").Count(char.IsDigit), given.Text("schema").Trim('*').Length - 1);
}
