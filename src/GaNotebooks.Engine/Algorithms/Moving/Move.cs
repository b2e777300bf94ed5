namespace GaNotebooks.Engine;

/// <summary>How one new point was made from a member. A cell shows the formula with its numbers put in.</summary>
public abstract class Move
{
    private protected Move(int member, ReadOnlySpan<double> from) => (Member, From) = (member + 1, from.ToArray());

    /// <summary>The member that moves, counted from 1.</summary>
    public int Member { get; }

    /// <summary>Where it stood.</summary>
    public double[] From { get; }

    /// <summary>The new point, within the bounds, and its value.</summary>
    public Member To { get; private set; } = null!; // Set by Settle before anyone outside sees the move.

    /// <summary>Whether the new point is kept: as the member, or for a particle as its own best.</summary>
    public bool IsKept { get; private set; }

    /// <summary>The value that the new point had to match or beat, if it had one rival.</summary>
    internal double? Rival { get; private set; }

    /// <summary>Completes the earliest move in the working whose point has only now been evaluated.</summary>
    internal static void Settle(OperatorContext context, Population population, int row, double? rival, bool isKept)
    {
        if (context.Working?.OfType<MoveStep>().First(step => step.Move.To is null).Move is { } move)
        {
            (move.To, move.Rival, move.IsKept) = (context.Evaluator!.Snapshot(population, row), rival, isKept);
        }
    }
}

internal sealed record MoveStep(Move Move) : Step;
