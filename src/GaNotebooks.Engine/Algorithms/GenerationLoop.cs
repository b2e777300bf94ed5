namespace GaNotebooks.Engine;

/// <summary>The loop that every algorithm shares: advance, record, and ask whether to stop.</summary>
internal sealed class GenerationLoop
{
    private const int Busy = -1;

    private readonly Algorithm algorithm;
    private readonly Draws origin;
    private readonly Search search;
    private readonly OperatorContext context;
    private readonly Evaluator evaluator;
    private readonly Population best;
    private readonly List<Generation> history = [];
    private readonly List<Member[]> populations = [];
    private int lastImprovement, restingAt = Busy;

    public GenerationLoop(Algorithm algorithm, Draws draws)
    {
        (this.algorithm, origin, evaluator) = (algorithm, draws.Copy(), new(algorithm));
        context = new(draws, algorithm.Problem.Box, evaluator);
        (search, best) = (algorithm.NewSearch(context), evaluator.NewPopulation(1));
        Record();
    }

    /// <summary>The members of the latest generation.</summary>
    public Member[] Snapshot() => evaluator.Snapshot(search.Members.Population, 0, search.Members.Count);

    /// <summary>Advances in full view of a notebook.</summary>
    public Run Run(int generations, Stop? until, List<Step>? working = null)
    {
        var progress = new RunProgress(generations, "generations");
        using var display = progress.Show();
        context.Working = working;
        var reason = Advance(generations, until, progress);
        context.Working = null;
        return Finish(reason);
    }

    /// <summary>Returns why a rule stopped it, if one did.</summary>
    public string? Advance(int generations, Stop? until, RunProgress progress)
    {
        string? reason;
        for (var done = 0; (reason = until?.Reason(history[^1], algorithm.Problem.Goal)) is null && done < generations; done++)
        {
            progress.Cancellation.ThrowIfCancellationRequested();
            evaluator.BeginGeneration(history.Count);
            search.Advance();
            Record();
            progress.Report(done + 1, algorithm.Problem.Objectives.Length == 1 ? best.Value(0) : double.NaN);
        }

        return reason;
    }

    public Run Finish(string? reason)
    {
        // The caller may go on using its draws, which must not change how this run continues.
        context.Draws = context.Draws.Copy();
        var run = new Run(algorithm, this, evaluator, evaluator.Snapshot(best, 0), [.. history], [.. populations], reason);
        Volatile.Write(ref restingAt, history.Count - 1);
        return run;
    }

    /// <summary>
    /// A loop that stands at this generation: this one if it has not moved on, or else a replay from the same draws.
    /// </summary>
    public GenerationLoop At(int generation)
    {
        if (Interlocked.CompareExchange(ref restingAt, Busy, generation) == generation)
        {
            return this;
        }

        var replay = new GenerationLoop(algorithm, origin.Copy());
        replay.Run(generation, null);
        return replay.At(generation);
    }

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
