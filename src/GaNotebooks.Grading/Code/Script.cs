namespace GaNotebooks.Grading;

/// <summary>A notebook's code as a whole: what answers what, and what depends on what.</summary>
internal sealed class Script
{
    private readonly (CodeCell Cell, Statement Statement)[] all;
    private readonly ILookup<string, Statement> declarations;

    public Script(IEnumerable<CodeCell> cells)
    {
        Cells = [.. cells.Where(cell => !cell.IsEmpty)];
        all = [.. Cells.SelectMany(cell => cell.Statements.Select(statement => (cell, statement)))];
        declarations = all.SelectMany(each => each.Statement.Declares.Select(name => (name, each.Statement)))
            .ToLookup(each => each.name, each => each.Statement);
    }

    public CodeCell[] Cells { get; }

    /// <summary>The parts for which something has been written, whether or not it compiles.</summary>
    public IEnumerable<string> PartsAttempted => Cells.SelectMany(cell => cell.Statements.Length == 0
        ? CellCode.PartsAnswered(cell.Code)
        : cell.Statements.SelectMany(statement => statement.Node is null
            ? CellCode.PartsAnswered(statement.Text)
            : statement.Answers.Where(IsAttempt).Select(call => call.Part))).Distinct();

    /// <summary>
    /// The same without the check, and without any stub that would hide what the student wrote in another cell.
    /// </summary>
    public Script Tidied()
    {
        var attempted = PartsAttempted.ToHashSet();
        return new(Cells.Select(cell => cell.Without(statement => statement.IsCheck
            || (statement.IsStub && !IsOnlyStub(statement.Function!))
            || (statement.Answers.ToArray() is [{ Name: { } name } call] && IsOnlyStub(name) && attempted.Contains(call.Part)))));
    }

    /// <summary>The last call that answers a part.</summary>
    public AnswerCall? AnswerTo(string part) =>
        PlaceOfAnswer(part) is >= 0 and var place ? all[place].Statement.Answers.Last(call => call.Part == part) : null;

    /// <summary>The function that answers a part, with the student's helpers that it calls.</summary>
    public Statement[] FunctionFor(string part)
    {
        if (PlaceOfAnswer(part) is not (>= 0 and var place))
        {
            return [];
        }

        var answer = all[place].Statement;
        var reached = Reach([answer]).Select(name => declarations[name].LastOrDefault()).OfType<Statement>().ToHashSet();
        return [.. all.Select(each => each.Statement)
            .Where(each => reached.Contains(each) || (each == answer && reached.Count == 0))];
    }

    /// <summary>
    /// The cells up to the line that answers a part, if its function reads a variable that later code could change. Otherwise
    /// null.
    /// </summary>
    public CodeCell[]? UpToAnswerIfChangedLater(string part)
    {
        var place = PlaceOfAnswer(part);
        var later = all.Skip(place + 1).Select(each => each.Statement).Where(statement => statement.Function is null);
        if (place < 0 || !Reach([all[place].Statement]).Intersect(Reach(later))
            .Any(name => declarations[name].Any(declaration => declaration.Function is null)))
        {
            return null;
        }

        var (cell, answer) = all[place];
        return [.. Cells.TakeWhile(each => each != cell),
            cell.Without(each => each.Start > answer.Start && each.Function is null)];
    }

    private int PlaceOfAnswer(string part) =>
        Array.FindLastIndex(all, each => each.Statement.Answers.Any(call => call.Part == part && IsAttempt(call)));

    private bool IsAttempt(AnswerCall call) =>
        call.Values.Length > 0 && call.Text?.Trim() != "" && !(call.Name is { } name && IsOnlyStub(name));

    private bool IsOnlyStub(string name) => declarations.Contains(name) && declarations[name].All(statement => statement.IsStub);

    /// <summary>The names that these statements use, and that the declarations of those names use in turn.</summary>
    private HashSet<string> Reach(IEnumerable<Statement> statements)
    {
        HashSet<string> names = [];
        for (var waiting = new Queue<Statement>(statements); waiting.TryDequeue(out var next);)
        {
            foreach (var declaration in next.Uses.Where(names.Add).SelectMany(name => declarations[name]))
            {
                waiting.Enqueue(declaration);
            }
        }

        return names;
    }
}
