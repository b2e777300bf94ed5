namespace GaNotebooks.Engine;

/// <summary>The one place where a run evaluates and scores members, so the counts are complete.</summary>
internal sealed class Evaluator(Problem problem, BinaryEncoding? encoding = null, Penalty? penalty = null)
{
    private readonly PointReader reader = new(problem, encoding);
    private readonly List<Population> populations = [];
    private double weight = penalty?.WeightIn(0) ?? 0;

    public Problem Problem => problem;

    public long Evaluations { get; private set; }

    public long NaNCount { get; private set; }

    public long InfinityCount { get; private set; }

    public Population NewPopulation(int capacity)
    {
        populations.Add(new(capacity, problem.Box.Length, encoding?.Length ?? 0, problem.Objectives.Length) { IsMaximizing = problem.Goal == Goal.Maximize });
        return populations[^1];
    }

    /// <summary>When a penalty's weight changes, every member that is remembered is scored again, at no cost in evaluations.</summary>
    public void BeginGeneration(int number)
    {
        if (penalty?.WeightIn(number) is { } next && next != weight)
        {
            weight = next;
            foreach (var population in populations)
            {
                for (var member = 0; member < population.Scores.Length; member++)
                {
                    population.Scores[member] = ScoreOf(population, member);
                }
            }
        }
    }

    public void Evaluate(Population population, int member)
    {
        reader.Measure(population, member);
        Evaluations++;
        foreach (var value in population.Objectives(member))
        {
            if (!double.IsFinite(value))
            {
                NaNCount += double.IsNaN(value) ? 1 : 0;
                InfinityCount += double.IsInfinity(value) ? 1 : 0;
            }
        }

        population.Scores[member] = ScoreOf(population, member);
    }

    public void Evaluate(Population population, int first, int count)
    {
        for (var member = first; member < first + count; member++)
        {
            Evaluate(population, member);
        }
    }

    /// <summary>By the first objective and the constraints.</summary>
    public Score ScoreOf(Population population, int member)
    {
        if (penalty is null)
        {
            return Score.Of(population.Value(member), problem.Goal, population.Violation(member));
        }

        var fine = weight == 0 ? 0 : weight * population.SquaredShortfalls(member);
        return Score.Of(population.Value(member) + (problem.Goal == Goal.Minimize ? fine : -fine), problem.Goal);
    }

    public Member Snapshot(Population population, int member) => reader.Snapshot(population, member);

    public Member[] Snapshot(Population population, int first, int count) =>
        [.. Enumerable.Range(first, count).Select(member => Snapshot(population, member))];
}
