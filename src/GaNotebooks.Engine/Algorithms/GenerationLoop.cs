namespace GaNotebooks.Engine;

/// <summary>The loop that every algorithm shares: advance, record, and ask whether to stop.</summary>
internal sealed class GenerationLoop
{
    private readonly Algorithm algorithm;
    private readonly Search search;
    private readonly OperatorContext context;
    private readonly Evaluator evaluator;
    private readonly Population best;
    private readonly List<Generation> history = [];
    private readonly List<Member[]> populations = [];
    private int lastImprovement;

    public GenerationLoop(Algorithm algorithm, Search search, OperatorContext context)
    {
        (this.algorithm, this.search, this.context, evaluator) = (algorithm, search, context, context.Evaluator!);
        best = evaluator.NewPopulation(1);
        Record();
    }

    public Run Advance(int generations, Stop? until, List<Step>? working = null)
    {
        context.Working = working;
        string? reason;
        for (var done = 0; (reason = until?.Reason(history[^1], algorithm.Problem.Goal)) is null && done < generations; done++)
        {
            evaluator.BeginGeneration(history.Count);
            search.Advance();
            Record();
        }

        return new(algorithm, evaluator, evaluator.Snapshot(best, 0), Snapshot(), [.. history], [.. populations], reason);
    }

    private Member[] Snapshot() => evaluator.Snapshot(search.Members.Population, 0, search.Members.Count);

    private void Record()
    {
        // Scored afresh, because a front's number means nothing from one generation to the next.
        var (rows, count, number) = (search.Members.Population, search.Members.Count, history.Count);
        var (leader, lead, sum, finite) = (0, evaluator.ScoreOf(rows, 0), 0.0, 0);
        for (var member = 0; member < count; member++)
        {
            if (evaluator.ScoreOf(rows, member) is var score && score.Beats(lead))
            {
                (leader, lead) = (member, score);
            }

            if (rows.Value(member) is var value && double.IsFinite(value))
            {
                (sum, finite) = (sum + value, finite + 1);
            }
        }

        if (number == 0 || lead.Beats(evaluator.ScoreOf(best, 0)))
        {
            rows.Copy(leader, best, 0);
            lastImprovement = number;
        }

        history.Add(new()
        {
            Number = number,
            Stalled = number - lastImprovement,
            Evaluations = evaluator.Evaluations,
            Best = rows.Value(leader),
            Mean = sum / finite,
            BestSoFar = best.Value(0),
            Violation = best.Violation(0),
            StepSize = search.StepSize,
        });
        if (algorithm.KeepPopulations)
        {
            populations.Add(Snapshot());
        }
    }
}
