namespace GaNotebooks.Engine;

/// <summary>Fills the mating pool. To write your own, derive from this class and override <see cref="Fill"/>.</summary>
public abstract class Selection
{
    /// <summary>Selects by fitness, where larger is better, and keeps the working.</summary>
    /// <param name="fitness">One value for each member.</param>
    /// <param name="draws">The random numbers.</param>
    /// <param name="picks">The size of the pool; by default, that of the population.</param>
    public SelectionExplanation Explain(double[] fitness, Draws draws, int? picks = null) =>
        Explain(fitness, Goal.Maximize, draws, picks);

    /// <summary>Selects by objective value, and keeps the working.</summary>
    /// <param name="values">One value for each member.</param>
    /// <param name="goal">Whether smaller or larger values are better.</param>
    /// <param name="draws">The random numbers.</param>
    /// <param name="picks">The size of the pool; by default, that of the population.</param>
    public SelectionExplanation Explain(double[] values, Goal goal, Draws draws, int? picks = null)
    {
        var members = Standings.Of(values, goal);
        var pool = new int[Require.AtLeast(1, picks ?? UsualPoolSize(members.Count), nameof(picks))];
        List<Step> working = [];
        Apply(members, pool, OperatorContext.Watched(draws, working));
        return new([.. values], goal, pool, working);
    }

    internal void Apply(Standings members, Span<int> pool, OperatorContext context)
    {
        Fill(members, pool, context);
        if (pool.ContainsAnyExceptInRange(0, members.Count - 1))
        {
            throw new InvalidOperationException(Invariant(
                $"{GetType().Name} picked a member that does not exist. In Fill, members count from 0 to {members.Count - 1}."));
        }
    }

    /// <summary>Writes a member, counted from 0, into every place of the pool.</summary>
    protected abstract void Fill(Standings members, Span<int> pool, OperatorContext context);

    private protected virtual int UsualPoolSize(int members) => members;
}
