namespace GaNotebooks.Engine;

/// <summary>Helps with orders of the items 0, 1, 2 …</summary>
public static class Permutation
{
    /// <summary>For each item, the place in which it stands.</summary>
    public static Scratch<int> PlacesOf(ReadOnlySpan<int> order)
    {
        var places = new Scratch<int>(order.Length);
        for (var place = 0; place < order.Length; place++)
        {
            places.Span[order[place]] = place;
        }

        return places;
    }

    internal static void Require(ReadOnlySpan<int> order, object maker)
    {
        using var scratch = new Scratch<bool>(order.Length);
        var isSeen = scratch.Span;
        isSeen.Clear();
        foreach (var item in order)
        {
            if ((uint)item >= order.Length || isSeen[item])
            {
                var fault = (uint)item >= order.Length ? "an item that does not exist" : Invariant($"item {item} twice");
                var name = maker as string ?? $"What {maker.GetType().Name} made";
                throw new InvalidOperationException(Invariant(
                    $"{name} is no permutation: it has {fault}. It must hold each of the items 0 to {order.Length - 1} once."));
            }

            isSeen[item] = true;
        }
    }
}
