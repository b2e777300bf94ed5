namespace GaNotebooks.Engine;

/// <summary>Fills generation 0, from given members or at random.</summary>
internal static class FirstPopulation
{
    private const string Purpose = "the random first population";

    /// <summary>A checked, private copy of given points.</summary>
    public static double[][]? Copy(double[][]? start, Problem problem) => start?.Select((point, member) =>
    {
        Bounds.RequireWithin(problem.Box, point, Invariant($"Member {member + 1} of Start"));
        return point.ToArray();
    }).ToArray();

    public static void FillReals(Population population, int count, double[][]? start, Problem problem, Draws draws)
    {
        // Column by column, as MATLAB fills a matrix.
        for (var variable = 0; variable < problem.Box.Length; variable++)
        {
            for (var member = 0; member < count; member++)
            {
                population.Reals(member)[variable] = start?[member][variable] ?? problem.Box[variable].At(draws.Uniform(Purpose));
            }
        }
    }

    public static void FillBits(Population population, int count, BitString[]? start, Draws draws)
    {
        for (var member = 0; member < count; member++)
        {
            if (start is null)
            {
                draws.FillBits(population.Bits(member), Purpose);
            }
            else
            {
                start[member].Span.Words.CopyTo(population.Bits(member).Words);
            }
        }
    }
}
