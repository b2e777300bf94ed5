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
        Require.AtLeast(1, members.Length, "The number of members");
        RequireSizes(members.Length, children.Length);
        return Explain(candidates, members.Length, members.Length);
    }

    internal SurvivalExplanation Explain(double[][] points, int survivors) =>
        Explain(new(Population.Of(points), points.Length, Goal.Minimize), 0, Require.Between(1, points.Length, survivors));

    /// <summary>For a rule under which a member's score depends on the others: scores them all.</summary>
    internal virtual void Judge(Standings candidates, List<Step>? working)
    {
    }

    internal virtual void RequireSizes(int members, int children)
    {
    }

    /// <summary>Candidates are the members, as many as there are survivors, followed by the children.</summary>
    internal abstract void Choose(Standings candidates, Span<int> survivors, List<Step>? working);

    private SurvivalExplanation Explain(Standings candidates, int members, int room)
    {
        var (survivors, working) = (new int[room], new List<Step>());
        Choose(candidates, survivors, working);
        Member[] shown = [.. Enumerable.Range(0, candidates.Count)
            .Select(row => new Member([], null, null, candidates.Population.Objectives(row).ToArray(), 0))];
        return new(this, shown, members, survivors, working);
    }

    private sealed class PlusSurvival : Survival
    {
        public override string ToString() => "μ + λ";

        internal override void Choose(Standings candidates, Span<int> survivors, List<Step>? working) =>
            candidates.TakeBest(survivors);
    }

    private sealed class CommaSurvival : Survival
    {
        public override string ToString() => "(μ, λ)";

        internal override void RequireSizes(int members, int children) =>
            Require.AtLeast(members, children, "For (μ, λ) survival, the number of children");

        internal override void Choose(Standings candidates, Span<int> survivors, List<Step>? working) =>
            candidates.TakeBest(survivors, first: survivors.Length);
    }

    private sealed class GenerationalSurvival : Survival
    {
        public override string ToString() => "generational";

        internal override void RequireSizes(int members, int children) => Require.That(
            children == members, children, "For generational survival, the number of children",
            Invariant($"{members}, as many as the members"));

        internal override void Choose(Standings candidates, Span<int> survivors, List<Step>? working)
        {
            for (var place = 0; place < survivors.Length; place++)
            {
                survivors[place] = survivors.Length + place;
            }
        }
    }
}
