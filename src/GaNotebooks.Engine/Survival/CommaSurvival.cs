namespace GaNotebooks.Engine;

internal sealed class CommaSurvival : Survival
{
    public override string ToString() => "(μ, λ)";

    public override void RequireSizes(int members, int children) =>
        Require.AtLeast(members, children, "For (μ, λ) survival, the number of children");

    protected override void Choose(Standings candidates, Span<int> survivors, OperatorContext context) =>
        candidates.TakeBest(survivors, among: survivors.Length..);
}
