namespace GaNotebooks.Engine;

internal sealed class ElitistSurvival(int elites) : Survival
{
    private readonly int elites = Require.AtLeast(0, elites);

    public override string ToString() => $"the best {elites} of the members, and the best children";

    public override void RequireSizes(int members, int children)
    {
        Require.Between(0, members - 1, elites, "The number of elites");
        Require.AtLeast(members - elites, children, "To fill the places that the elites leave, the number of children");
    }

    protected override void Choose(Standings candidates, Span<int> survivors, OperatorContext context)
    {
        candidates.TakeBest(survivors[..elites], among: ..survivors.Length);
        candidates.TakeBest(survivors[elites..], among: survivors.Length..);
    }
}
