namespace GaNotebooks.Engine;

/// <summary>Turns genes into a point and calls the problem's functions on it. Each thread needs its own.</summary>
internal sealed class PointReader(Problem problem, BinaryEncoding? encoding)
{
    // The functions get fresh copies, so they cannot damage the population or mislead each other.
    private readonly double[] point = new double[problem.Box.Length];
    private readonly BitString? bits = encoding is not null && problem.BitObjective is not null ? new(encoding.Length) : null;

    /// <summary>Writes a member's objectives and its violation into its row.</summary>
    public void Measure(Population population, int member)
    {
        var culprit = "The objective";
        try
        {
            var values = population.Objectives(member);
            var (violation, squares) = (0.0, 0.0);
            for (var objective = 0; objective < values.Length; objective++)
            {
                values[objective] = bits is null
                    ? problem.Objectives[objective](Read(population, member))
                    : problem.BitObjective!(ReadBits(population, member));

                // With several objectives there is no one value to rank last, so NaN counts as the worst violation.
                violation = values.Length > 1 && double.IsNaN(values[objective]) ? double.PositiveInfinity : violation;
            }

            culprit = "A constraint";
            foreach (var constraint in problem.Constraints)
            {
                var shortfall = Problem.Shortfall(constraint(Read(population, member)));
                (violation, squares) = (violation + shortfall, squares + shortfall * shortfall);
            }

            population.Violation(member) = violation;
            population.SquaredShortfalls(member) = squares;
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            var hint = exception is IndexOutOfRangeException
                ? Invariant($" The variables are x[0] to x[{point.Length - 1}].")
                : "";
            var where = bits?.ToString() ?? "x = " + Member.Describe(Read(population, member), "R");
            throw new InvalidOperationException($"{culprit} threw at {where}: {exception.Message}{hint}", exception);
        }
    }

    public Member Snapshot(Population population, int member) => new(
        [.. Read(population, member)], encoding is null ? null : new(population.Bits(member)), encoding,
        population.Objectives(member).ToArray(), population.Violation(member))
    { IsConstrained = problem.Constraints.Length > 0 };

    private BitString ReadBits(Population population, int member)
    {
        population.Bits(member).Words.CopyTo(bits!.Span.Words);
        return bits;
    }

    private double[] Read(Population population, int member)
    {
        if (encoding is null)
        {
            population.Reals(member).CopyTo(point);
        }
        else
        {
            encoding.Decode(population.Bits(member), point);
        }

        problem.RoundIntegers(point);
        return point;
    }
}
