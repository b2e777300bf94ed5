namespace GaNotebooks.Engine;

/// <summary>Plays the matches that a lecture lists, and uses no draws.</summary>
public sealed class GivenTournament : Tournament
{
    private readonly int[][] matches;

    /// <summary>Takes the players of each match, counted from 1: <c>new GivenTournament([2, 4], [1, 3])</c>.</summary>
    public GivenTournament(params int[][] matches)
    {
        Require.AtLeast(1, Require.NotNull(matches).Length, "The number of matches");
        foreach (var players in matches)
        {
            Require.AtLeast(1, Require.NotNull(players).Length, "The number of players in a match");
        }

        this.matches = [.. matches.Select(players => Array.ConvertAll(players, player => Require.AtLeast(1, player)))];
    }

    /// <inheritdoc/>
    protected override void Fill(Standings members, Span<int> pool, OperatorContext context)
    {
        if (pool.Length != matches.Length)
        {
            throw new InvalidOperationException(
                $"The pool has {pool.Length} places, but {matches.Length} matches are given. Give one match for each place.");
        }

        for (var place = 0; place < pool.Length; place++)
        {
            var highest = matches[place].Max();
            pool[place] = highest <= members.Count
                ? Play(Array.ConvertAll(matches[place], player => player - 1), members, context)
                : throw new InvalidOperationException(
                    $"Match {place + 1} names member {highest}, but the members are 1 to {members.Count}.");
        }
    }

    /// <inheritdoc/>
    protected override int UsualPoolSize(int members) => matches.Length;
}
