namespace GaNotebooks.Engine;

/// <summary>
/// One objective or several, whether to make them small or large, the bounds of the variables, and any constraints.
/// </summary>
/// <remarks>A run passes your functions one reused array or string, so copy it if you want to keep it.</remarks>
public sealed class Problem
{
    private Problem(Goal goal, Func<double[], double>[] objectives, Bounds[] bounds)
    {
        Require.AtLeast(1, Require.NotNull(bounds).Length, "The number of (lower, upper) bounds");
        Require.AtLeast(1, Require.NotNull(objectives).Length, "The number of objectives");
        (Goal, Objectives, Box) = (goal, [.. objectives.Select(objective => Require.NotNull(objective))], [.. bounds]);
    }

    /// <summary>Whether smaller or larger values are better.</summary>
    public Goal Goal { get; }

    /// <summary>One range for each variable.</summary>
    public IReadOnlyList<Bounds> Bounds => Box;

    internal Bounds[] Box { get; }

    internal Func<double[], double>[] Objectives { get; }

    internal Func<double[], double>[] Constraints { get; private set; } = [];

    /// <summary>The variables that take whole values only, each with its least and greatest.</summary>
    internal (int Variable, Bounds Bounds)[] Integers { get; private set; } = [];

    /// <summary>For a problem stated on bits: the same objective, without the detour through numbers.</summary>
    internal Func<BitString, double>? BitObjective { get; private init; }

    /// <summary>Seeks the smallest value. Takes one (lower, upper) for each variable; <c>x[0]</c> is the lectures' x₁.</summary>
    public static Problem Minimize(Func<double[], double> objective, params Bounds[] bounds) =>
        new(Goal.Minimize, [objective], bounds);

    /// <summary>Seeks the best trade-offs among several objectives, all to be small. Negate one that should be large.</summary>
    public static Problem Minimize(Func<double[], double>[] objectives, params Bounds[] bounds) =>
        new(Goal.Minimize, objectives, bounds);

    /// <summary>Seeks the largest value. Takes one (lower, upper) for each variable; <c>x[0]</c> is the lectures' x₁.</summary>
    public static Problem Maximize(Func<double[], double> objective, params Bounds[] bounds) =>
        new(Goal.Maximize, [objective], bounds);

    /// <summary>Seeks the bit string of this length with the smallest value.</summary>
    public static Problem MinimizeBits(Func<BitString, double> objective, int length) => OnBits(Goal.Minimize, objective, length);

    /// <summary>Seeks the bit string of this length with the largest value.</summary>
    public static Problem MaximizeBits(Func<BitString, double> objective, int length) => OnBits(Goal.Maximize, objective, length);

    /// <summary>The same problem with one more constraint, g(x) ≥ 0.</summary>
    public Problem SubjectTo(Func<double[], double> constraint)
    {
        var copy = (Problem)MemberwiseClone();
        copy.Constraints = [.. Constraints, Require.NotNull(constraint)];
        return copy;
    }

    /// <summary>The same problem with the equality h(x) = 0, which counts as met while |h| is within the tolerance.</summary>
    public Problem SubjectToZero(Func<double[], double> equality, double tolerance = 1e-4)
    {
        Require.NotNull(equality);
        Require.NotNegative(tolerance);
        return SubjectTo(x => tolerance - Math.Abs(equality(x)));
    }

    /// <summary>
    /// The same problem in which these variables, counted from 0, are rounded to whole numbers before every evaluation.
    /// </summary>
    public Problem WithIntegers(params int[] variables)
    {
        var copy = (Problem)MemberwiseClone();
        copy.Integers = [.. Integers, .. Require.NotNull(variables).Select(variable =>
        {
            var bounds = Box[Require.Between(0, Box.Length - 1, variable)];
            return Math.Ceiling(bounds.Lower) <= bounds.Upper
                ? (variable, new Bounds(Math.Ceiling(bounds.Lower), Math.Floor(bounds.Upper)))
                : throw new ArgumentException(
                    Invariant($"x[{variable}] has the bounds {bounds}, which hold no whole number. Widen them."),
                    nameof(variables));
        })];
        return copy;
    }

    /// <summary>The objective's value at a point, which may lie outside the bounds.</summary>
    public double Evaluate(params double[] x) => Objectives is [var objective]
        ? objective(Prepared(x))
        : throw new InvalidOperationException("This problem has several objectives. Use EvaluateAll.");

    /// <summary>Every objective's value at a point.</summary>
    public double[] EvaluateAll(params double[] x) => [.. Objectives.Select(objective => objective(Prepared(x)))];

    /// <summary>By how much a point falls short of its constraints, all added up. 0 means that it is feasible.</summary>
    public double Violation(params double[] x) => Constraints.Sum(constraint => Shortfall(constraint(Prepared(x))));

    /// <summary>A constraint that cannot be worked out is not met.</summary>
    internal static double Shortfall(double constraint) =>
        constraint >= 0 ? 0 : double.IsNaN(constraint) ? double.PositiveInfinity : -constraint;

    internal void RoundIntegers(Span<double> x)
    {
        foreach (var (variable, bounds) in Integers)
        {
            x[variable] = bounds.Clip(Math.Round(x[variable], MidpointRounding.AwayFromZero)) + 0.0;
        }
    }

    private static Problem OnBits(Goal goal, Func<BitString, double> objective, int length)
    {
        Require.NotNull(objective);
        Bounds[] bounds = [.. Enumerable.Repeat(new Bounds(0, 1), Require.AtLeast(1, length))];
        return new(goal, [x => objective(string.Concat(x.Select(value => value < 0.5 ? '0' : '1')))],
            bounds)
        { BitObjective = objective };
    }

    private double[] Prepared(double[] x)
    {
        EngineUse.Note();
        Engine.Bounds.RequireOneEach(Box, x, "The point");
        double[] copy = [.. x];
        RoundIntegers(copy);
        return copy;
    }
}
