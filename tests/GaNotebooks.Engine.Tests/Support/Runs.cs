namespace GaNotebooks.Engine.Tests;

internal static class Runs
{
    public static void AssertSame(Run expected, Run actual)
    {
        Assert.Equal(expected.History, actual.History);
        Assert.Equal(expected.NaNCount, actual.NaNCount);
        Assert.Equal(Genes(expected), Genes(actual));
    }

    private static ReadOnlySpan<double> Genes(Run run) => run.Population.SelectMany(member => member.X).ToArray();
}
