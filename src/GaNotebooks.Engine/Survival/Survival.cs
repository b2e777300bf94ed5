namespace GaNotebooks.Engine;

/// <summary>Decides who forms the next population, out of the μ present members and their λ children.</summary>
public abstract class Survival
{
    private protected Survival()
    {
    }

    /// <summary>μ + λ: the best μ of members and children together. On a tie the older stays.</summary>
    public static Survival Plus { get; } = new PlusSurvival();

    /// <summary>(μ, λ): the best μ of the children alone. It needs at least as many children as members.</summary>
    public static Survival Comma { get; } = new CommaSurvival();

    /// <summary>The children replace the members as they are. It needs just as many children as members.</summary>
    public static Survival Generational { get; } = new GenerationalSurvival();

    /// <summary>Chooses the survivors from the values of the members and their children, and keeps the working.</summary>
    public SurvivalExplanation Explain(double[] members, double[] children, Goal goal)
    {
        var candidates = Standings.Of([.. Require.NotNull(members), .. Require.NotNull(children)], goal);
        var survivors = new int[Require.AtLeast(1, members.Length, "The number of members")];
        RequireSizes(members.Length, children.Length);
        Choose(candidates, survivors);
        return new(this, candidates.Values.ToArray(), survivors);
    }

    internal virtual void RequireSizes(int members, int children)
    {
    }

    /// <summary>Candidates are the members, as many as there are survivors, followed by the children.</summary>
    internal abstract void Choose(Standings candidates, Span<int> survivors);

    private sealed class PlusSurvival : Survival
    {
        public override string ToString() => "μ + λ";

        internal override void Choose(Standings candidates, Span<int> survivors) => candidates.TakeBest(survivors);
    }

    private sealed class CommaSurvival : Survival
    {
        public override string ToString() => "(μ, λ)";

        internal override void RequireSizes(int members, int children) =>
            Require.AtLeast(members, children, "For (μ, λ) survival, the number of children");

        internal override void Choose(Standings candidates, Span<int> survivors) => candidates.TakeBest(survivors, first: survivors.Length);
    }

    private sealed class GenerationalSurvival : Survival
    {
        public override string ToString() => "generational";

        internal override void RequireSizes(int members, int children) => Require.That(
            children == members, children, "For generational survival, the number of children", Invariant($"{members}, as many as the members"));

        internal override void Choose(Standings candidates, Span<int> survivors)
        {
            for (var place = 0; place < survivors.Length; place++)
            {
                survivors[place] = survivors.Length + place;
            }
        }
    }
}
