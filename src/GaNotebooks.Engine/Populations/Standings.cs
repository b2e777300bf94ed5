namespace GaNotebooks.Engine;

/// <summary>How members compare: all that selection and survival need to know. Members count from 0 here.</summary>
public readonly struct Standings
{
    internal Standings(Population population, int count, Goal goal) => (Population, Count, Goal) = (population, count, goal);

    /// <summary>The number of members.</summary>
    public int Count { get; }

    /// <summary>Whether smaller or larger values are better.</summary>
    public Goal Goal { get; }

    internal Population Population { get; }

    internal Span<Score> Scores => Population.Scores.AsSpan(0, Count);

    /// <summary>A member's objective value.</summary>
    public double Value(int member) => Population.Value(Require.Between(0, Count - 1, member));

    /// <summary>Whether one member is strictly better than another, constraints included. NaN is worse than any number.</summary>
    public bool Beats(int member, int other) => Scores[member].Beats(Scores[other]);

    internal static Standings Of(double[] values, Goal goal)
    {
        Require.AtLeast(1, Require.NotNull(values).Length, "The number of members");
        var population = Population.Of(values.Select(value => new[] { value }));
        for (var member = 0; member < values.Length; member++)
        {
            population.Scores[member] = Score.Of(values[member], goal);
        }

        return new(population, values.Length, goal);
    }

    /// <summary>The best member; of several, the first.</summary>
    internal int Leader()
    {
        var scores = Scores;
        var leader = 0;
        for (var member = 1; member < scores.Length; member++)
        {
            leader = scores[member].Beats(scores[leader]) ? member : leader;
        }

        return leader;
    }

    /// <summary>
    /// One number for each member, smaller for the better. As in Deb's rule, an infeasible one costs the worst feasible plus its
    /// violation.
    /// </summary>
    internal void WriteCosts(Span<double> costs)
    {
        double? worst = null;
        foreach (var score in Scores)
        {
            worst = score.Tier == 0 && double.IsFinite(score.Cost) && !(worst > score.Cost) ? score.Cost : worst;
        }

        for (var member = 0; member < Count; member++)
        {
            costs[member] = Scores[member] switch
            {
                { Tier: 0, Cost: var cost } => cost,
                { Tier: double.PositiveInfinity } => double.NaN,
                { Tier: var violation } => (worst ?? 0) + violation,
            };
        }
    }

    /// <summary>
    /// Fills <paramref name="best"/> with the best members from <paramref name="first"/> on, best first; ties keep their order.
    /// </summary>
    internal void TakeBest(Span<int> best, int first = 0)
    {
        using var order = new Scratch<int>(Count - first);
        var (scores, bar, count) = (Population.Scores, Population.Scores[first], 0);
        for (var member = first; member < Count; member++)
        {
            // The first few would fill the places, so a later member is worth sorting only if it beats the worst of them.
            bar = count < best.Length && bar.Beats(scores[member]) ? scores[member] : bar;
            order.Span[count] = member;
            count += count < best.Length || scores[member].Beats(bar) ? 1 : 0;
        }

        Sorting.Sort(order.Span[..count], new ByScore(scores));
        order.Span[..best.Length].CopyTo(best);
    }

    private readonly struct ByScore(Score[] scores) : IOrder
    {
        public bool IsBefore(int member, int other) => scores[member].Beats(scores[other]);
    }
}
