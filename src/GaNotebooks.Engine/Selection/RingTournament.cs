namespace GaNotebooks.Engine;

/// <summary>Lecture K16's tournaments: one shuffle, then each member plays the next, and the last plays the first.</summary>
public sealed class RingTournament : Tournament
{
    /// <inheritdoc/>
    protected override void Fill(Standings members, Span<int> pool, OperatorContext context)
    {
        RequireEnoughMembers(2, members);
        using var scratch = new Scratch<int>(members.Count);
        var ring = scratch.Span;
        for (var done = 0; done < pool.Length; done += ring.Length)
        {
            context.Shuffle(ring, "the shuffle before the ring of tournaments");
            for (var seat = 0; seat < Math.Min(ring.Length, pool.Length - done); seat++)
            {
                pool[done + seat] = Play([ring[seat], ring[seat + 1 < ring.Length ? seat + 1 : 0]], members, context);
            }
        }
    }
}
