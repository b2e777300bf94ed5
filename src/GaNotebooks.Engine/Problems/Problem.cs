namespace GaNotebooks.Engine;

/// <summary>An objective, whether to make it small or large, and the bounds of its variables.</summary>
/// <remarks>A run passes the objective one reused array or string, so copy it if you want to keep it.</remarks>
public sealed class Problem
{
    private Problem(Goal goal, Func<double[], double> objective, Bounds[] bounds)
    {
        Require.AtLeast(1, Require.NotNull(bounds).Length, "The number of (lower, upper) bounds");
        (Goal, Objective, Box) = (goal, Require.NotNull(objective), [.. bounds]);
    }

    /// <summary>Whether smaller or larger values are better.</summary>
    public Goal Goal { get; }

    /// <summary>One range for each variable.</summary>
    public IReadOnlyList<Bounds> Bounds => Box;

    internal Bounds[] Box { get; }

    internal Func<double[], double> Objective { get; }

    /// <summary>For a problem stated on bits: the same objective, without the detour through numbers.</summary>
    internal Func<BitString, double>? BitObjective { get; private init; }

    /// <summary>Seeks the smallest value. Takes one (lower, upper) for each variable; <c>x[0]</c> is the lectures' x₁.</summary>
    public static Problem Minimize(Func<double[], double> objective, params Bounds[] bounds) => new(Goal.Minimize, objective, bounds);

    /// <summary>Seeks the largest value. Takes one (lower, upper) for each variable; <c>x[0]</c> is the lectures' x₁.</summary>
    public static Problem Maximize(Func<double[], double> objective, params Bounds[] bounds) => new(Goal.Maximize, objective, bounds);

    /// <summary>Seeks the bit string of this length with the smallest value.</summary>
    public static Problem MinimizeBits(Func<BitString, double> objective, int length) => OnBits(Goal.Minimize, objective, length);

    /// <summary>Seeks the bit string of this length with the largest value.</summary>
    public static Problem MaximizeBits(Func<BitString, double> objective, int length) => OnBits(Goal.Maximize, objective, length);

    /// <summary>The objective's value at a point, which may lie outside the bounds.</summary>
    public double Evaluate(params double[] x)
    {
        EngineUse.Note();
        Engine.Bounds.RequireOneEach(Box, x, "The point");
        return Objective([.. x]);
    }

    private static Problem OnBits(Goal goal, Func<BitString, double> objective, int length)
    {
        Require.NotNull(objective);
        Bounds[] bounds = [.. Enumerable.Repeat(new Bounds(0, 1), Require.AtLeast(1, length))];
        return new(goal, x => objective(string.Concat(x.Select(value => value < 0.5 ? '0' : '1'))), bounds) { BitObjective = objective };
    }
}
