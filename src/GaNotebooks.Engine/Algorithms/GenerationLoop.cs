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

    public GenerationLoop(Algorithm algorithm, Search search, OperatorContext context, Evaluator evaluator)
    {
        (this.algorithm, this.search, this.context, this.evaluator) = (algorithm, search, context, evaluator);
        best = evaluator.NewPopulation(1);
        Record();
    }

    public Run Advance(int generations, Stop? until, List<Step>? working = null)
    {
        context.Working = working;
        string? reason;
        for (var done = 0; (reason = until?.Reason(history[^1], algorithm.Problem.Goal)) is null && done < generations; done++)
        {
            search.Advance();
            Record();
        }

        return new(algorithm, evaluator, evaluator.Snapshot(best, 0), Snapshot(), [.. history], [.. populations], reason);
    }

    private Member[] Snapshot() => evaluator.Snapshot(search.Members.Population, 0, search.Members.Count);

    private void Record()
    {
        var members = search.Members;
        var scores = members.Scores;
        var values = members.Values;
        var (leader, sum, finite) = (members.Leader(), 0.0, 0);
        for (var member = 0; member < scores.Length; member++)
        {
            if (double.IsFinite(values[member]))
            {
                sum += values[member];
                finite++;
            }
        }

        var number = history.Count;
        if (number == 0 || scores[leader].Beats(best.Scores[0]))
        {
            members.Population.Copy(leader, best, 0);
            lastImprovement = number;
        }

        history.Add(new(number, evaluator.Evaluations, values[leader], sum / finite, best.Values[0], number - lastImprovement));
        if (algorithm.KeepPopulations)
        {
            populations.Add(Snapshot());
        }
    }
}
