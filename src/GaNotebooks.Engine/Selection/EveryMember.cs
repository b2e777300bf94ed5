namespace GaNotebooks.Engine;

/// <summary>Puts each member into the pool once, in order. All the pressure then comes from survival.</summary>
public sealed class EveryMember : Selection
{
    /// <inheritdoc/>
    protected override void Fill(Standings members, Span<int> pool, OperatorContext context)
    {
        Require.AtLeast(members.Count, pool.Length, "For every member to mate, the number of children");
        for (var place = 0; place < pool.Length; place++)
        {
            pool[place] = place % members.Count;
        }
    }
}
