namespace GaNotebooks.Engine;

/// <summary>The one place where a run evaluates and scores members, so the counts are complete.</summary>
internal sealed class Evaluator(
    Problem problem, BinaryEncoding? encoding = null, Penalty? penalty = null, bool isParallel = false)
{
    private readonly PointReader reader = new(problem, encoding);
    private readonly List<Population> populations = [];
    private readonly List<int> waiting = [];
    private double weight = penalty?.WeightIn(0) ?? 0;

    public Evaluator(Algorithm settings)
        : this(settings.Problem, settings.GeneEncoding, settings.Penalty, settings.ParallelEvaluation)
    {
    }

    public Problem Problem => problem;

    public long Evaluations { get; private set; }

    public long NaNCount { get; private set; }

    public long InfinityCount { get; private set; }

    public Population NewPopulation(int capacity)
    {
        populations.Add(new(capacity, problem.Box.Length, encoding?.Length ?? 0, problem.Objectives.Length)
        {
            IsMaximizing = problem.Goal == Goal.Maximize,
        });
        return populations[^1];
    }

    /// <summary>
    /// When a penalty's weight changes, every member that is remembered is scored again, at no cost in evaluations.
    /// </summary>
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

    public void Evaluate(Population population, int first, int count = 1)
    {
        for (var member = first; member < first + count; member++)
        {
            Request(member);
        }

        EvaluateRequested(population);
    }

    public void Request(int member) => waiting.Add(member);

    public void EvaluateRequested(Population population)
    {
        if (isParallel)
        {
            MeasureSideBySide(population);
        }

        foreach (var member in waiting)
        {
            if (!isParallel)
            {
                reader.Measure(population, member);
            }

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

        Evaluations += waiting.Count;
        waiting.Clear();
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

    // A method of its own, so that the closure is made only when it is needed.
    private void MeasureSideBySide(Population population) =>
        SideBySide.For(waiting.Count, place => new PointReader(problem, encoding).Measure(population, waiting[place]));
}
