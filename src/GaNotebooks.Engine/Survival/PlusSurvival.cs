namespace GaNotebooks.Engine;

internal sealed class PlusSurvival : Survival
{
    public override string ToString() => "μ + λ";

    protected override void Choose(Standings candidates, Span<int> survivors, OperatorContext context) =>
        candidates.TakeBest(survivors);
}
