namespace GaNotebooks.Engine;

/// <summary>The one place where a run turns genes into a point and calls the objective, so the counts are complete.</summary>
internal sealed class Evaluator(Problem problem, BinaryEncoding? encoding = null)
{
    // The objective gets copies, so it cannot damage the population.
    private readonly double[] point = new double[problem.Box.Length];
    private readonly BitString? bits = encoding is not null && problem.BitObjective is not null ? new(encoding.Length) : null;

    public Problem Problem => problem;

    public long Evaluations { get; private set; }

    public long NaNCount { get; private set; }

    public long InfinityCount { get; private set; }

    public Population NewPopulation(int capacity) => new(capacity, point.Length, encoding?.Length ?? 0);

    public void Evaluate(Population population, int member)
    {
        double value;
        try
        {
            value = Call(population, member);
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            var hint = exception is IndexOutOfRangeException ? Invariant($" The variables are x[0] to x[{point.Length - 1}].") : "";
            var where = bits?.ToString() ?? "x = " + Member.Describe(Snapshot(population, member).X, "R");
            throw new InvalidOperationException($"The objective threw at {where}: {exception.Message}{hint}", exception);
        }

        Evaluations++;
        if (!double.IsFinite(value))
        {
            NaNCount += double.IsNaN(value) ? 1 : 0;
            InfinityCount += double.IsInfinity(value) ? 1 : 0;
        }

        (population.Values[member], population.Scores[member]) = (value, Score.Of(value, problem.Goal));
    }

    public void Evaluate(Population population, int first, int count)
    {
        for (var member = first; member < first + count; member++)
        {
            Evaluate(population, member);
        }
    }

    public Member Snapshot(Population population, int member)
    {
        var x = new double[point.Length];
        ReadPoint(population, member, x);
        return new(x, encoding is null ? null : new(population.Bits(member)), encoding, population.Values[member]);
    }

    public Member[] Snapshot(Population population, int first, int count) =>
        [.. Enumerable.Range(first, count).Select(member => Snapshot(population, member))];

    private double Call(Population population, int member)
    {
        if (bits is not null)
        {
            population.Bits(member).Words.CopyTo(bits.Span.Words);
            return problem.BitObjective!(bits);
        }

        ReadPoint(population, member, point);
        return problem.Objective(point);
    }

    private void ReadPoint(Population population, int member, Span<double> x)
    {
        if (encoding is null)
        {
            population.Reals(member).CopyTo(x);
        }
        else
        {
            encoding.Decode(population.Bits(member), x);
        }
    }
}
