namespace GaNotebooks.Lessons.Tests;

internal static class EncodingSolvers
{
    [Solves("02.decode")]
    public static object Decode(Givens given) => given.Number("lower")
        + (given.Number("upper") - given.Number("lower")) * Convert.ToInt32(
            given.Text("string"), 2) / (Math.Pow(2, given.Text("string").Length) - 1);

    [Solves("02.length")]
    public static object Length(Givens given) =>
        Math.Ceiling(Math.Log2(1 + Math.Round((given.Number("upper") - given.Number("lower")) / given.Number("precision"))));

    [Solves("02.integer")]
    public static object Integer(Givens _) => (string bits) => Convert.ToInt32(bits, 2);
}
