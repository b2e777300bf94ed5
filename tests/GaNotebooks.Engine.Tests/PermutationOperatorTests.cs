namespace GaNotebooks.Engine.Tests;

public class PermutationOperatorTests
{
    private static readonly int[] Nine = [1, 2, 3, 4, 5, 6, 7, 8, 9];

    // Michalewicz, Genetic Algorithms + Data Structures = Evolution Programs, chapter 10.
    [Fact]
    public void Michalewiczs_examples()
    {
        int[] other = [4, 5, 2, 1, 8, 7, 6, 9, 3];
        Assert.Equal(["423187659", "182456793"], Cross(new PartiallyMappedCrossover(), other));
        Assert.Equal(["218456793", "345187692"], Cross(new OrderCrossover(), other));
        Assert.Equal(["123476985", "412856739"], Cross(new CycleCrossover(), [4, 1, 2, 8, 7, 6, 9, 3, 5]));
    }

    // Eiben and Smith, Introduction to Evolutionary Computing, on the permutation representation.
    [Fact]
    public void Eiben_and_Smiths_examples()
    {
        int[] other = [9, 3, 7, 8, 2, 6, 5, 1, 4];
        Assert.Equal("932456718", Cross(new PartiallyMappedCrossover(), other)[1]);
        Assert.Equal("382456719", Cross(new OrderCrossover(), other)[0]);
        Assert.Equal(["137426589", "923856714"], Cross(new CycleCrossover(), other));
        Assert.Equal("153426789", Mutate(new SwapMutation(), Draws.Given().WithPlaces(2, 5)));
        Assert.Equal("125346789", Mutate(new InsertionMutation(), Draws.Given().WithPlaces(5, 3)));
        Assert.Equal("154326789", Mutate(new InversionMutation(), Draws.Given().WithPlaces(2, 5)));
        Assert.Equal("135426789", Mutate(new ScrambleMutation(), Draws.Given().WithPlaces(2, 5).WithOrders([2, 4, 3, 1])));
    }

    // Goldberg, Genetic Algorithms in Search, Optimization and Machine Learning, chapter 5.
    [Fact]
    public void Goldbergs_example_of_PMX() => Assert.Equal(
        [[9, 8, 4, 2, 3, 10, 1, 6, 5, 7], [8, 10, 1, 5, 6, 7, 9, 2, 4, 3]],
        new PartiallyMappedCrossover()
            .Explain([9, 8, 4, 5, 6, 7, 1, 3, 2, 10], [8, 7, 1, 2, 3, 10, 9, 5, 4, 6], Draws.Given().WithSites(3, 6)).Children);

    [Theory, InlineData(3), InlineData(4), InlineData(7), InlineData(12)]
    public void The_crossovers_agree_with_their_definitions_at_every_pair_of_cuts(int length)
    {
        var draws = Draws.Seeded(length);
        foreach (var (one, other) in Pairs(length - 1))
        {
            var (a, b, start, end) =
                (Shuffled(length, draws), Shuffled(length, draws), Math.Min(one, other), Math.Max(one, other));
            int[][] Children(PermutationCrossover crossover) =>
                crossover.Explain(a, b, Draws.Given().WithSites(one, other)).Children;
            Assert.Equal([Mapped(a, b, start, end), Mapped(b, a, start, end)], Children(new PartiallyMappedCrossover()));
            Assert.Equal([Ordered(a, b, start, end), Ordered(b, a, start, end)], Children(new OrderCrossover()));
            Assert.Equal([Cycled(a, b), Cycled(b, a)], Children(new CycleCrossover()));
        }
    }

    [Fact]
    public void The_mutations_agree_with_their_definitions_at_every_pair_of_places() => Assert.All(Pairs(6), places =>
    {
        int[] order = [40, -3, 7, 0, 12, 5];
        var (from, to) = (places.One - 1, places.Other - 1);
        var (low, high) = (Math.Min(from, to), Math.Max(from, to) + 1);
        int[] Child(PermutationMutation mutation) => mutation.Explain(
            order, Draws.Given().WithPlaces(from + 1, to + 1).WithOrders([.. Enumerable.Range(2, high - low - 1), 1])).Child;
        var moved = order.Where(item => item != order[from]).ToList();
        moved.Insert(to, order[from]);
        Assert.Equal(moved, Child(new InsertionMutation()));
        Assert.Equal(
            order.Select((item, at) => at == from ? order[to] : at == to ? order[from] : item), Child(new SwapMutation()));
        Assert.Equal(
            [.. order[..low], .. Enumerable.Reverse(order[low..high]), .. order[high..]], Child(new InversionMutation()));
        Assert.Equal([.. order[..low], .. order[(low + 1)..high], order[low], .. order[high..]], Child(new ScrambleMutation()));
    });

    [Fact]
    public void A_place_or_cut_that_comes_up_twice_is_drawn_again_and_two_items_need_one_cut()
    {
        Assert.Equal("153426789", Mutate(new SwapMutation(), Draws.Given().WithPlaces(2, 2, 5)));
        Assert.Equal([2, 3, 1], new OrderCrossover().Explain([1, 3, 2], [2, 3, 1], Draws.Given().WithSites(1, 1, 2)).Children[0]);
        Assert.Equal(
            [[2, 1], [1, 2]], new PartiallyMappedCrossover().Explain([1, 2], [2, 1], Draws.Given().WithSites(1)).Children);
    }

    [Fact]
    public void What_is_no_permutation_is_refused()
    {
        Refusal.Says(
            "(1, 1, 2) is no permutation. Name each item once", () => new SwapMutation().Explain([1, 1, 2], Draws.Seeded(1)));
        Refusal.Says("(1, 4) is no permutation of (1, 2)", () => new CycleCrossover().Explain([1, 2], [1, 4], Draws.Given()));
        Refusal.Says("The number of items must be at least 2", () => new SwapMutation().Explain([1], Draws.Seeded(1)));
        Refusal.Says("What Overwrite made is no permutation: it has item 1 twice", () => Mutate(new Overwrite(1), Draws.Given()));
        Refusal.Says("does not exist. It must hold each of the items 0 to 8", () => Mutate(new Overwrite(9), Draws.Given()));
        Assert.All([true, false], isFirst =>
            Refusal.Says("What CopyHead made", () => new CopyHead(isFirst).Explain([1, 2], [2, 1], Draws.Given())));
    }

    private static string[] Cross(PermutationCrossover crossover, int[] other) =>
        [.. crossover.Explain(Nine, other, Draws.Given().WithSites(3, 7)).Children.Select(child => string.Concat(child))];

    private static string Mutate(PermutationMutation mutation, Draws draws) => string.Concat(mutation.Explain(Nine, draws).Child);

    private static IEnumerable<(int One, int Other)> Pairs(int most) =>
        from one in Enumerable.Range(1, most) from other in Enumerable.Range(1, most) where one != other select (one, other);

    private static int[] Shuffled(int length, Draws draws) =>
        [.. Enumerable.Range(0, length).Select(item => 3 * item - 5).OrderBy(_ => draws.Uniform())];

    private static int[] Mapped(int[] own, int[] donor, int start, int end)
    {
        int Follow(int item) => donor.AsSpan(start..end).Contains(item) ? Follow(own[Array.IndexOf(donor, item)]) : item;
        return [.. own[..start].Select(Follow), .. donor[start..end], .. own[end..].Select(Follow)];
    }

    private static int[] Ordered(int[] own, int[] donor, int start, int end)
    {
        int[] rest = [.. donor[end..].Concat(donor[..end]).Except(own[start..end])];
        return [.. rest[(own.Length - end)..], .. own[start..end], .. rest[..(own.Length - end)]];
    }

    private static int[] Cycled(int[] own, int[] other)
    {
        var child = new int?[own.Length];
        for (var isOwn = true; child.Contains(null); isOwn = !isOwn)
        {
            for (var place = Array.IndexOf(child, null); child[place] is null; place = Array.IndexOf(other, own[place]))
            {
                child[place] = isOwn ? own[place] : other[place];
            }
        }

        return [.. child.Select(item => item.Value)];
    }

    private sealed class Overwrite(int item) : PermutationMutation
    {
        protected override void Mutate(Span<int> order, OperatorContext context) => order[0] = item;
    }

    private sealed class CopyHead(bool isFirst) : PermutationCrossover
    {
        protected override void Cross(Span<int> first, Span<int> second, OperatorContext context) =>
            (first[0], second[0]) = isFirst ? (second[0], second[0]) : (first[0], first[0]);
    }
}
