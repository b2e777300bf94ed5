namespace GaNotebooks.Engine;

/// <summary>SPEA2's rule. The members are its archive. It takes time in proportion to the square of their number.</summary>
internal sealed class StrengthSurvival : Survival
{
    public override string ToString() => "by strength and density";

    /// <summary>
    /// Fitness, to be small: the strengths of all who dominate a member, plus 1 / (2 + the distance to its k-th neighbour).
    /// </summary>
    internal override void Judge(Standings candidates, List<Step>? working)
    {
        var (rows, count) = (candidates.Population, candidates.Count);
        using var strengths = new Scratch<int>(count);
        using var nearest = new Scratch<double>(Math.Max(1, Math.Min((int)Math.Sqrt(count), count - 1)));
        for (var member = 0; member < count; member++)
        {
            strengths.Span[member] = 0;
            for (var other = 0; other < count; other++)
            {
                strengths.Span[member] += Dominance.Holds(rows, member, other) ? 1 : 0;
            }
        }

        for (var member = 0; member < count; member++)
        {
            var raw = 0.0;
            nearest.Span.Fill(double.PositiveInfinity);
            for (var other = 0; other < count; other++)
            {
                raw += Dominance.Holds(rows, other, member) ? strengths.Span[other] : 0;
                KeepIfNear(nearest.Span, other == member ? double.PositiveInfinity : SquaredDistance(rows, member, other));
            }

            var distance = Math.Sqrt(nearest.Span[^1]);
            candidates.Scores[member] = new(0, raw + 1 / (2 + distance));
            working?.Add(
                new StrengthStep(strengths.Span[member], raw, nearest.Span.Length, distance, candidates.Scores[member].Cost));
        }
    }

    internal override void Choose(Standings candidates, Span<int> survivors, List<Step>? working)
    {
        Judge(candidates, working);
        using var order = new Scratch<int>(candidates.Count);
        candidates.TakeBest(order.Span);

        // A fitness below 1 means that nobody dominates the member.
        var undominated = 0;
        while (undominated < candidates.Count && candidates.Scores[order.Span[undominated]].Cost < 1)
        {
            undominated++;
        }

        Thin(candidates.Population, order.Span[..undominated], survivors.Length, working);
        order.Span[..survivors.Length].CopyTo(survivors);
    }

    /// <summary>Drops the member nearest to another, again and again, and leaves those that remain at the start.</summary>
    private static void Thin(Population rows, Span<int> front, int room, List<Step>? working)
    {
        using var scratch = new Scratch<double>(3 * front.Length);
        Span<double> nearest = scratch.Span[..front.Length], own = scratch.Span.Slice(front.Length, front.Length),
            rival = scratch.Span[^front.Length..];
        nearest.Fill(double.NaN);
        for (; front.Length > room; front = front[..^1])
        {
            var crowded = 0;
            for (var place = 0; place < front.Length; place++)
            {
                nearest[place] = double.IsNaN(nearest[place]) ? Distances(rows, front, place, own)[1] : nearest[place];
                crowded = nearest[place] < nearest[crowded] ? place : crowded;
            }

            // The nearest pair always ties, so the second nearest neighbour decides, then the third.
            for (var place = crowded + 1; place < front.Length; place++)
            {
                crowded = nearest[place] == nearest[crowded] && Distances(rows, front, place,
                    own).SequenceCompareTo(Distances(rows, front, crowded, rival)) < 0 ? place : crowded;
            }

            working?.Add(new DropStep(front[crowded], Math.Sqrt(nearest[crowded])));
            for (var place = 0; place < front.Length; place++)
            {
                nearest[place] = SquaredDistance(rows, front[place], front[crowded]) == nearest[place]
                    ? double.NaN
                    : nearest[place];
            }

            front[(crowded + 1)..].CopyTo(front[crowded..]);
            nearest[(crowded + 1)..].CopyTo(nearest[crowded..]);
        }
    }

    /// <summary>From one member to all the front, in rising order. The first is the 0 to itself.</summary>
    private static Span<double> Distances(Population rows, ReadOnlySpan<int> front, int place, Span<double> space)
    {
        for (var other = 0; other < front.Length; other++)
        {
            space[other] = other == place ? 0 : SquaredDistance(rows, front[place], front[other]);
        }

        space[..front.Length].Sort();
        return space[..front.Length];
    }

    private static void KeepIfNear(Span<double> nearest, double distance)
    {
        for (var place = nearest.Length - 1; place >= 0 && distance < nearest[place]; place--)
        {
            nearest[Math.Min(place + 1, nearest.Length - 1)] = nearest[place];
            nearest[place] = distance;
        }
    }

    private static double SquaredDistance(Population rows, int member, int other) =>
        Indicators.SquaredDistance(rows.Objectives(member), rows.Objectives(other));
}

internal sealed record StrengthStep(int Strength, double Raw, int Neighbour, double Distance, double Fitness) : Step;

internal sealed record DropStep(int Member, double Distance) : Step;
