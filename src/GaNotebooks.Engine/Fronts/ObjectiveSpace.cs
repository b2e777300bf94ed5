namespace GaNotebooks.Engine;

/// <summary>The members' objectives in columns, so that one member is compared with all the others four at a time.</summary>
public readonly ref struct ObjectiveSpace
{
    private readonly Scratch<double> space;
    private readonly int count, objectives;

    /// <summary>Borrows space, so write <c>using var space = …</c>.</summary>
    /// <param name="members">Whose objectives.</param>
    /// <param name="chosen">Some of the members, who then count from 0 in this order. By default all.</param>
    public ObjectiveSpace(Standings members, ReadOnlySpan<int> chosen = default)
    {
        (count, objectives) = (chosen.IsEmpty ? members.Count : chosen.Length, members[0].Objectives.Length);
        space = new((objectives + 2) * count);
        for (var place = 0; place < count; place++)
        {
            var member = members[chosen.IsEmpty ? place : chosen[place]];
            Infeasibility[place] = member.Infeasibility;
            for (var objective = 0; objective < objectives; objective++)
            {
                Column(objective)[place] = members.Goal == Goal.Minimize ? member.Objectives[objective] : -member.Objectives[objective];
            }
        }
    }

    private Span<double> Infeasibility => Column(objectives);

    private Span<double> Results => Column(objectives + 1);

    /// <summary>How many members this one dominates.</summary>
    public double CountDominatedBy(int member)
    {
        Results.Fill(1);
        return SumWhere(member, isDominator: true, Results);
    }

    /// <summary>The weights of the members that dominate this one, added up.</summary>
    public double SumOverDominators(int member, Span<double> weights) => SumWhere(member, isDominator: false, weights);

    /// <summary>How far a member is from its k-th nearest neighbour; infinitely far if it has no such neighbour.</summary>
    public double DistanceToNeighbour(int member, int k) => Math.Sqrt(Smallest(SquaredDistances(member), k));

    /// <summary>Gives the space back.</summary>
    public void Dispose() => space.Dispose();

    /// <summary>
    /// From one member to each, in space that the next call uses again. A member is infinitely far from itself, as is a point
    /// with a NaN or an infinity from every other.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    internal Span<double> SquaredDistances(int member)
    {
        Reals sums = Results;
        Results.Clear();
        for (var objective = 0; objective < objectives; objective++)
        {
            Reals values = Column(objective);
            Lanes own = values[member];
            foreach (var j in Lanes.Over(count))
            {
                var square = (own - values[j]) * (own - values[j]);
                sums[j] += Lanes.If(square < double.PositiveInfinity, square, double.PositiveInfinity);
            }
        }

        Results[member] = double.PositiveInfinity;
        return Results;
    }

    /// <summary>Puts a member infinitely far from all the others.</summary>
    internal void Remove(int member) => Column(0)[member] = double.NaN;

    /// <summary>The k-th smallest, by Hoare's selection, which is several times quicker than sorting. It spoils the values.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static double Smallest(Span<double> values, int k)
    {
        while (k <= values.Length)
        {
            // A pivot that is the least of several lies near the small values that are wanted, so most are dropped at once.
            var pivot = values[0];
            for (var sample = 1; sample < values.Length / (3 * k); sample++)
            {
                pivot = double.MinNative(pivot, values[sample * 3 * k]);
            }

            var below = 0;
            for (var place = 0; place < values.Length; place++)
            {
                var value = values[place];
                (values[place], values[below]) = (values[below], value);
                below += value < pivot ? 1 : 0;
            }

            if (k <= below)
            {
                values = values[..below];
                continue;
            }

            var above = 0;
            foreach (var value in values[below..])
            {
                values[above] = value;
                above += value > pivot ? 1 : 0;
            }

            k -= values.Length - above;
            if (k <= 0)
            {
                return pivot;
            }

            values = values[..above];
        }

        return double.PositiveInfinity;
    }

    private Span<double> Column(int number) => space.Span.Slice(number * count, count);

    [MethodImpl(AggressiveOptimization)]
    private double SumWhere(int member, bool isDominator, Reals weights)
    {
        // With this sign, the member is to be the lower in every comparison.
        Lanes sum = 0, sign = isDominator ? 1 : -1, own = sign * Infeasibility[member];
        Reals infeasibility = Infeasibility;
        var all = space.Span;
        foreach (var j in Lanes.Over(count))
        {
            Lanes ifBetter = 0, ifNoWorse = weights[j];
            for (var objective = 0; objective < objectives; objective++)
            {
                Reals column = all.Slice(objective * count, count);
                Lanes low = sign * column[member], high = sign * column[j];
                ifNoWorse = Lanes.If(low < high, ifNoWorse, Lanes.If(Lanes.AreEqual(low, high), ifNoWorse, 0));
                ifBetter = Lanes.If(low < high, 1, ifBetter);
            }

            var other = sign * infeasibility[j];
            sum += Lanes.If(Lanes.AreEqual(own, other), ifBetter * ifNoWorse, Lanes.If(own < other, weights[j], 0));
        }

        return sum.Sum();
    }
}
