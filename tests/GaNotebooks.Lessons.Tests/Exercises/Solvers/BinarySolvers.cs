namespace GaNotebooks.Lessons.Tests;

internal static class BinarySolvers
{
    [Solves("05.cut")]
    public static object Cut(Givens given) =>
        new[] { Joined(given, "parent 1", "parent 2"), Joined(given, "parent 2", "parent 1") };

    [Solves("05.mask")]
    public static object Mask(Givens given) =>
        string.Concat(given.Text("mask").Select((bit, place) => given.Text(bit == '1' ? "parent 1" : "parent 2")[place]));

    [Solves("05.flip")]
    public static object Flip(Givens given) =>
        Flipped(given.Text("string"), place => given.Numbers("draws")[place] < given.Number("pm"));

    [Solves("05.untouched")]
    public static object Untouched(Givens given) =>
        Enumerable.Repeat(1 - given.Number("pm"), given.Whole("bits")).Aggregate((all, one) => all * one);

    [Solves("06.evaluate")]
    public static object Evaluate(Givens given) =>
        given.Text("string").Chunk(4).Sum(bits => Math.Pow(Convert.ToInt32(new string(bits), 2) * given.Number("upper") / 15, 2));

    [Solves("06.survivors")]
    public static object Survivors(Givens given) => given.Numbers("population").Concat(given.Numbers("children")).Order().Take(4);

    [Solves("06.budget")]
    public static object Budget(Givens given) => given.Number("members") * (given.Number("generations") + 1);

    [Solves("08.evaluate")]
    public static object Point(Givens given) =>
        (Convert.ToInt32(given.Text("string")[..5], 2) * 10 / 31.0 - 5,
            Convert.ToInt32(given.Text("string")[5..], 2) * 8 / 31.0 - 4);

    [Solves("08.child")]
    public static object Child(Givens given) =>
        Flipped(Joined(given, "parent 1", "parent 2"), place => place + 1 == given.Whole("bit"));

    [Solves("08.himmelblau")]
    public static object Himmelblau(Givens _) =>
        (double[] x) => Math.Pow(x[0] * x[0] + x[1] - 11, 2) + Math.Pow(x[0] + x[1] * x[1] - 7, 2);

    private static string Joined(Givens given, string head, string tail) =>
        given.Text(head)[..given.Whole("site")] + given.Text(tail)[given.Whole("site")..];

    private static string Flipped(string bits, Func<int, bool> flips) =>
        string.Concat(bits.Select((bit, place) => (bit - '0') ^ (flips(place) ? 1 : 0)));
}
