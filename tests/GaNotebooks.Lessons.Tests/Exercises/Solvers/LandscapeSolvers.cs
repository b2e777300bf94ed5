namespace GaNotebooks.Lessons.Tests;

internal static class LandscapeSolvers
{
    [Solves("01.negate")]
    public static object Negate(Givens given) => Enumerable.Range(-20, 41)
        .Select(x => (X: x, Value: Math.Pow(x - given.Number("b"), 2) - given.Number("a"))).MinBy(point => point.Value);

    [Solves("01.climb")]
    public static object Climb(Givens given)
    {
        double[] heights = [0, .. given.Numbers("heights of places 1 to 9"), 0];
        var place = given.Whole("start");
        while (Math.Max(heights[place - 1], heights[place + 1]) > heights[place])
        {
            place += heights[place + 1] > heights[place - 1] ? 1 : -1;
        }

        return place;
    }

    [Solves("01.constraint")]
    public static object Constraint(Givens _) => (double[] x) => 20 - x[0] - x[1] - x[0] - x[1];
}
