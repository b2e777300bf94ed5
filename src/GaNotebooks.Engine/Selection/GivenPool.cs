namespace GaNotebooks.Engine;

/// <summary>The mating pool that a lecture lists. It uses no draws.</summary>
/// <param name="members">The member in each place, counted from 1.</param>
public sealed class GivenPool(params int[] members) : Selection
{
    private readonly int[] given = [.. Require.NotNull(members)];

    /// <inheritdoc/>
    protected override void Fill(Standings members, Span<int> pool, OperatorContext context)
    {
        Require.That(given.Length == pool.Length, given.Length, "The number of given members",
            Invariant($"{pool.Length}, one for each place"));
        for (var place = 0; place < pool.Length; place++)
        {
            pool[place] = Require.Between(1, members.Count, given[place], "A given member") - 1;
        }
    }

    private protected override int UsualPoolSize(int members) => given.Length;
}
