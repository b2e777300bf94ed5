namespace GaNotebooks.Engine;

/// <summary>The mating pool that a lecture lists. It uses no draws.</summary>
/// <param name="members">The member in each place, counted from 1.</param>
public sealed class GivenPool(params int[] members) : Selection
{
    private readonly int[] members = [.. Require.NotNull(members)];

    /// <inheritdoc/>
    protected override void Fill(Standings members, Span<int> pool, OperatorContext context)
    {
        Require.That(this.members.Length == pool.Length, this.members.Length, "The number of given members",
            $"{pool.Length}, one for each place");
        for (var place = 0; place < pool.Length; place++)
        {
            pool[place] = Require.Between(1, members.Count, this.members[place], "A given member") - 1;
        }
    }

    /// <inheritdoc/>
    protected override int UsualPoolSize(int members) => this.members.Length;
}
