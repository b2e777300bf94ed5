namespace GaNotebooks.Engine;

/// <summary>Each match draws its own players, all different, so a member may play often or never.</summary>
/// <param name="size">The number of players in a match.</param>
public sealed class RandomTournament(int size = 2) : Tournament
{
    private readonly int size = Require.AtLeast(1, size);

    /// <inheritdoc/>
    protected override void Fill(Standings members, Span<int> pool, OperatorContext context)
    {
        RequireEnoughMembers(size, members);
        using var scratch = new Scratch<int>(size);
        var players = scratch.Span;
        foreach (ref var place in pool)
        {
            for (var seat = 0; seat < size; seat++)
            {
                players[seat] = context.Draws.Member(members.Count, except: players[..seat]);
            }

            place = Play(players, members, context);
        }
    }
}
