namespace GaNotebooks.Engine.Tests;

/// <summary>SPEA2 against a plain reading of Zitzler, Laumanns and Thiele's report (2001).</summary>
public class Spea2Tests
{
    [Theory, InlineData(2, 1, false), InlineData(3, 1, true), InlineData(2, -1, true), InlineData(3, -1, false)]
    public void Fitness_is_the_strength_of_the_dominators_plus_the_density(int objectives, int sign, bool isConstrained) =>
        Assert.All([2, 3, 4, 5, 9, 14, 31, 50], count =>
        {
            var draws = Draws.Seeded(count);
            var points = Sample.Of(count, () => Sample.Of(objectives, () => (double)draws.Index(7)));
            Func<double[],
            double>[] each = [.. Enumerable.Range(0, objectives).Select(j => (Func<double[], double>)(x => sign * x[j]))];
            Bounds[] box = [.. each.Select(_ => new Bounds(0, 6))];
            var problem = (sign == 1 ? Problem.Minimize(each, box) : Problem.Maximize(each, box)).SubjectTo(x => -Violation(x));
            double Violation(double[] x) => isConstrained ? Math.Max(0, 2 - x[0]) : 0;
            bool Dominates(double[] a, double[] b) => Violation(a) != Violation(b)
                ? Violation(a) < Violation(b)
                : a.Zip(b).All(pair => pair.First <= pair.Second) && !a.SequenceEqual(b);
            int[] strengths = [.. points.Select(point => points.Count(other => Dominates(point, other)))];
            double[] fitness =
            [
                .. points.Select(point => points.Zip(strengths).Sum(other => Dominates(other.First, point) ? other.Second : 0)
                    + 1 / (2 + Math.Sqrt(Distances(point, points)[(int)Math.Sqrt(count)]))),
            ];
            Scripted.With(problem, points, (members, search) =>
            {
                new StrengthSurvival().Rank(members.Standings, search);
                Printed.Equal(fitness, members.Select((_, place) => members.Standings.MeritOf(place).Cost), 12);
            });
        });

    [Fact]
    public void The_working_of_five_points_is_that_of_the_hand()
    {
        var survival = Spea2.ExplainSurvival([[1, 4], [2, 2], [3, 3], [4, 1], [5, 5]], 2);
        Assert.Equal([1, 0, 2, 0, 1, 2, 1, 0, 0, 5], Shown.Numbers(survival, "StrengthStep", "Strength", "Raw"));
        Assert.Equal([1, Math.Sqrt(5)], Shown.Numbers(survival, "DropStep", "Member", "Distance"));
        Assert.Equal([1, 4], survival.Survivors.Order());
    }

    [Theory, InlineData(3), InlineData(6), InlineData(13), InlineData(20)]
    public void Truncation_drops_the_member_whose_distances_come_first_in_dictionary_order(int count) =>
        Assert.All(Enumerable.Range(1, 8), seed =>
        {
            // Whole points on a plane: none dominates another, and ties and twins are common. A full tie drops the earlier.
            var draws = Draws.Seeded(seed);
            var points = Sample.Of(count, () => (X: draws.Index(4), Y: draws.Index(4)))
                .Select(point => new double[] { point.X, point.Y, 6 - point.X - point.Y }).ToArray();
            var (left, room) = (Enumerable.Range(0, count).ToList(), 1 + draws.Index(count));
            var byDictionary = Comparer<double[]>.Create((one, other) => one.AsSpan().SequenceCompareTo(other));
            while (left.Count > room)
            {
                left.Remove(left.MinBy(one => Distances(points[one], left.Select(other => points[other])), byDictionary));
            }

            Scripted.With(Problem.Minimize([x => x[0], x => x[1], x => x[2]], (0, 6), (0, 6), (0, 6)), points, (members, _) =>
            {
                int[] front = [.. Enumerable.Range(0, count)];
                Truncation.DropMostCrowded(members.Standings, front, room);
                Assert.Equal(left, front[..room]);
            });
        });

    /// <summary>Squared and sorted. The first is the point's own 0.</summary>
    private static double[] Distances(double[] point, IEnumerable<double[]> points) =>
        [.. points.Select(other => point.Zip(other, (a, b) => (a - b) * (a - b)).Sum()).Order()];
}
