namespace GaNotebooks.Engine;

/// <summary>NSGA-II's rule: the earlier front wins, and within a front the member with more room around it.</summary>
internal sealed class CrowdedSurvival : Survival
{
    public override string ToString() => "by front, then by crowding distance";

    /// <summary>
    /// Scores one front: the cost is minus the sum, over the objectives, of the gap between a member's neighbours as a share of
    /// the front's range. The two ends get ∞. An objective in which the front is flat adds nothing.
    /// </summary>
    public static void Crowd(Population rows, Span<int> front, int rank, List<Step>? working)
    {
        foreach (var member in front)
        {
            rows.Scores[member] = new(rank, front.Length <= 2 ? double.NegativeInfinity : 0);
        }

        for (var objective = 0; objective < rows.ObjectiveCount && front.Length > 2; objective++)
        {
            Sorting.Sort(front, new ByObjective(rows, objective));
            var range = rows.Objectives(front[^1])[objective] - rows.Objectives(front[0])[objective];
            for (var place = 0; place < front.Length && range > 0; place++)
            {
                var isEnd = place == 0 || place == front.Length - 1;
                var (below, above) = isEnd
                    ? (0, 0)
                    : (rows.Objectives(front[place - 1])[objective], rows.Objectives(front[place + 1])[objective]);
                var share = isEnd ? double.PositiveInfinity : double.IsFinite(range) ? (above - below) / range : 0;
                rows.Scores[front[place]] = new(rank, rows.Scores[front[place]].Cost - share);
                working?.Add(new GapStep(front[place], isEnd, below, above, range));
            }
        }
    }

    internal override void Judge(Standings candidates, List<Step>? working)
    {
        using var scratch = new Scratch<int>(2 * candidates.Count);
        Span<int> ranks = scratch.Span[..candidates.Count], order = scratch.Span[candidates.Count..];
        Dominance.Rank(candidates.Population, ranks);
        for (var member = 0; member < ranks.Length; member++)
        {
            candidates.Scores[member] = new(ranks[member], 0);
        }

        candidates.TakeBest(order);
        for (int start = 0, end = 1; start < order.Length; end++)
        {
            if (end == order.Length || ranks[order[end]] != ranks[order[start]])
            {
                Crowd(candidates.Population, order[start..end], ranks[order[start]], working);
                start = end;
            }
        }

        working?.Add(new ScoresStep(candidates.Scores.ToArray()));
    }

    internal override void Choose(Standings candidates, Span<int> survivors, List<Step>? working)
    {
        Judge(candidates, working);
        candidates.TakeBest(survivors);
    }

    private readonly struct ByObjective(Population rows, int objective) : IOrder
    {
        public bool IsBefore(int member, int other) => rows.Objectives(member)[objective] < rows.Objectives(other)[objective];
    }
}

internal sealed record GapStep(int Member, bool IsEnd, double Below, double Above, double Range) : Step;

internal sealed record ScoresStep(Score[] Scores) : Step;
