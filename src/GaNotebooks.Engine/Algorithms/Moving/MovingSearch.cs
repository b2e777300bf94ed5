namespace GaNotebooks.Engine;

/// <summary>
/// What the moving algorithms' runs share: the members in the first rows of a population, and their new points after them.
/// </summary>
internal abstract class MovingSearch(Population rows, int size, OperatorContext context) : Search
{
    public override Standings Members => new(Rows, size, Evaluator.Problem.Goal);

    protected Population Rows { get; set; } = rows;

    protected int Size => size;

    protected OperatorContext Context => context;

    protected Evaluator Evaluator => context.Evaluator!;

    /// <summary>A random member who is none of those given. One who is, is drawn again.</summary>
    protected int OtherThan(int first, int second = -1, int third = -1)
    {
        int member;
        do
        {
            member = context.Draws.Pick(Choice.Member, size, "the choice of another member");
        }
        while (member == first || member == second || member == third);
        return member;
    }

    /// <summary>Lets an evaluated row take a member's place if it is better, or if ties count, as good.</summary>
    protected bool Challenge(int member, int row, bool tiesCount)
    {
        var wins = tiesCount ? !Rows.Scores[member].Beats(Rows.Scores[row]) : Rows.Scores[row].Beats(Rows.Scores[member]);
        Move.Settle(context, Rows, row, Rows.Value(member), wins);
        if (wins)
        {
            Rows.Copy(row, Rows, member);
        }

        return wins;
    }
}
