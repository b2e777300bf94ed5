namespace GaNotebooks.Engine;

/// <summary>Who beats whom when every objective is to be small.</summary>
internal static class Dominance
{
    /// <summary>The smaller violation wins. At equal violations: no worse in any objective, and better in one.</summary>
    public static bool Holds(Population rows, int member, int other)
    {
        if (Handicap(rows, member) != Handicap(rows, other))
        {
            return Handicap(rows, member) < Handicap(rows, other);
        }

        (member, other) = rows.IsMaximizing ? (other, member) : (member, other);
        ReadOnlySpan<double> own = rows.Objectives(member), theirs = rows.Objectives(other);
        var isBetter = false;
        for (var objective = 0; objective < own.Length; objective++)
        {
            if (!(own[objective] <= theirs[objective]))
            {
                return false;
            }

            isBetter |= own[objective] < theirs[objective];
        }

        return isBetter;
    }

    /// <summary>
    /// Writes each member's front, from 0. This is Zhang, Tian, Cheng and Jin's efficient sort: N log N for two objectives.
    /// </summary>
    public static void Rank(Population rows, Span<int> ranks)
    {
        using var scratch = new Scratch<int>(3 * ranks.Length);
        Span<int> order = scratch.Span[..ranks.Length], newest = scratch.Span.Slice(ranks.Length, ranks.Length),
            before = scratch.Span[^ranks.Length..];

        // In this order nobody is dominated by a later member, so each can be placed for good.
        Sorting.SortRange(order, 0, new Lexicographic(rows));
        var fronts = 0;
        foreach (var member in order)
        {
            var (low, high) = (0, fronts);
            while (low < high)
            {
                // With two objectives a front is a staircase, and only its newest member can dominate a later one.
                var (middle, isDominated) = ((low + high) / 2, false);
                for (var other = newest[middle];
                    other >= 0 && !isDominated;
                    other = rows.ObjectiveCount <= 2 ? -1 : before[other])
                {
                    isDominated = Holds(rows, other, member);
                }

                (low, high) = isDominated ? (middle + 1, high) : (low, middle);
            }

            (ranks[member], before[member], newest[low], fronts) =
                (low, low < fronts ? newest[low] : -1, member, Math.Max(fronts, low + 1));
        }
    }

    private static double Handicap(Population rows, int member) =>
        double.IsNaN(rows.Value(member)) ? double.PositiveInfinity : rows.Violation(member);

    private readonly struct Lexicographic(Population rows) : IOrder
    {
        public bool IsBefore(int member, int other) => Handicap(rows, member) != Handicap(rows, other)
            ? Handicap(rows, member) < Handicap(rows, other)
            : rows.Objectives(member).SequenceCompareTo(rows.Objectives(other)) * (rows.IsMaximizing ? -1 : 1) < 0;
    }
}
