namespace GaNotebooks.Engine;

/// <summary>
/// Shuffles the members and lets them play in groups, round after round. With matches of two that is two rounds:
/// everyone plays twice, so the best gets two copies and the worst none.
/// </summary>
/// <param name="size">The number of players in a match.</param>
public sealed class RoundTournament(int size = 2) : Tournament
{
    private readonly int size = Require.AtLeast(1, size);

    /// <inheritdoc/>
    protected override void Fill(Standings members, Span<int> pool, OperatorContext context)
    {
        RequireEnoughMembers(size, members);
        using var scratch = new Scratch<int>(members.Count + size);
        var order = scratch.Span[size..];
        var players = scratch.Span[..size];
        var next = order.Length;
        foreach (ref var place in pool)
        {
            for (var seat = 0; seat < size; seat++)
            {
                if (next == order.Length)
                {
                    context.Shuffle(order, "the shuffle before a round of tournaments");
                    SeatOthersFirst(players[..seat], order);
                    next = 0;
                }

                players[seat] = order[next++];
            }

            place = Play(players, members, context);
        }
    }

    /// <summary>Those left over from the last round must not meet themselves at the start of this one.</summary>
    private void SeatOthersFirst(ReadOnlySpan<int> waiting, Span<int> order)
    {
        for (int seat = 0, other = 0; seat < size - waiting.Length; seat++, other++)
        {
            while (waiting.Contains(order[other]))
            {
                other++;
            }

            (order[seat], order[other]) = (order[other], order[seat]);
        }
    }
}
