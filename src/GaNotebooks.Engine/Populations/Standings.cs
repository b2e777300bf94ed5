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

    internal ReadOnlySpan<double> Values => Population.Values.AsSpan(0, Count);

    internal ReadOnlySpan<Score> Scores => Population.Scores.AsSpan(0, Count);

    /// <summary>A member's objective value.</summary>
    public double Value(int member) => Values[member];

    /// <summary>Whether one member is strictly better than another. NaN is worse than any number.</summary>
    public bool Beats(int member, int other) => Scores[member].Beats(Scores[other]);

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

    internal static Standings Of(double[] values, Goal goal)
    {
        EngineUse.Note();
        var population = new Population(Require.AtLeast(1, Require.NotNull(values).Length, "The number of members"), 0, 0);
        for (var member = 0; member < values.Length; member++)
        {
            (population.Values[member], population.Scores[member]) = (values[member], Score.Of(values[member], goal));
        }

        return new(population, values.Length, goal);
    }

    /// <summary>Fills <paramref name="best"/> with the best members from <paramref name="first"/> on, best first; ties keep their order.</summary>
    internal void TakeBest(Span<int> best, int first = 0)
    {
        using var scratch = new Scratch<(double Tier, double Cost, int Member)>(Count - first);
        var keys = scratch.Span;
        for (var member = first; member < Count; member++)
        {
            keys[member - first] = (Scores[member].Tier, Scores[member].Cost, member);
        }

        keys.Sort();
        for (var place = 0; place < best.Length; place++)
        {
            best[place] = keys[place].Member;
        }
    }
}
