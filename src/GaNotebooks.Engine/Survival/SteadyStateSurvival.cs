namespace GaNotebooks.Engine;

internal sealed class SteadyStateSurvival : Survival
{
    public override string ToString() => "steady state, in which the children replace the worst members";

    public override int UsualChildCount(int members) => Math.Min(2, members - 1);

    public override void RequireSizes(int members, int children) =>
        Require.Between(1, members - 1, children, "For steady state, the number of children");

    protected override void Choose(Standings candidates, Span<int> survivors, OperatorContext context)
    {
        var children = candidates.Count - survivors.Length;
        candidates.TakeBest(survivors[..^children], among: ..survivors.Length);
        candidates.TakeBest(survivors[^children..], among: survivors.Length..);
    }
}
