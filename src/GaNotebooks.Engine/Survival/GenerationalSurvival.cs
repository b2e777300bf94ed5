namespace GaNotebooks.Engine;

internal sealed class GenerationalSurvival : Survival
{
    public override string ToString() => "generational";

    public override void RequireSizes(int members, int children) => Require.That(
        children == members, children, "For generational survival, the number of children", $"{members}, as many as the members");

    protected override void Choose(Standings candidates, Span<int> survivors, OperatorContext context)
    {
        for (var place = 0; place < survivors.Length; place++)
        {
            survivors[place] = survivors.Length + place;
        }
    }
}
