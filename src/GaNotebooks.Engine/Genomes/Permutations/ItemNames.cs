namespace GaNotebooks.Engine;

/// <summary>Lets a hand calculation name its items by any different whole numbers, while operators see 0, 1, 2 …</summary>
internal sealed class ItemNames
{
    private readonly int[] names;

    public ItemNames(int[] order)
    {
        Require.AtLeast(2, Require.NotNull(order).Length, "The number of items");
        names = [.. order.Distinct().Order()];
        if (names.Length < order.Length)
        {
            throw new ArgumentException(Invariant($"({string.Join(", ", order)}) is no permutation. Name each item once."));
        }
    }

    public Individual Individual(int[] order)
    {
        if (!Require.NotNull(order).Order().SequenceEqual(names))
        {
            throw new ArgumentException(Invariant(
                $"({string.Join(", ", order)}) is no permutation of ({string.Join(", ", names)}). ")
                + "Give both parents the same items.");
        }

        var individual = new Individual(new(Genome.Order, order.Length) { ItemNames = names });
        Array.ConvertAll(order, name => Array.BinarySearch(names, name)).CopyTo(individual.Order, 0);
        return individual;
    }

    /// <summary>An individual's items, by the names that they were given.</summary>
    public static int[] Of(Individual individual) =>
        Array.ConvertAll(individual.Order, item => individual.Representation.ItemNames?[item] ?? item);
}
