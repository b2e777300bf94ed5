namespace GaNotebooks.Engine;

/// <summary>How an evolution strategy made one child: x + σ × range × z, with a normal draw z for each variable.</summary>
public sealed class StrategyMove : Move
{
    /// <summary>A step as large as the range already reaches everywhere, and one of 0 could never grow again.</summary>
    private const double LeastStep = 1e-200, MostStep = 1;

    private StrategyMove(int parent, ReadOnlySpan<double> from, double stepSize, Bounds[] box)
        : base(parent, from) => (StepSize, Box, Normals) = (stepSize, box, new double[from.Length]);

    /// <summary>σ, as a share of each variable's range.</summary>
    public double StepSize { get; }

    internal Bounds[] Box { get; }

    internal double[] Normals { get; }

    /// <summary>How a self-adaptive child came by its σ.</summary>
    internal (double Inherited, double Rate, double Normal)? Adaptation { get; set; }

    internal static double Limited(double stepSize) => Math.Clamp(stepSize, LeastStep, MostStep);

    /// <summary>Writes a child of a parent into a row. Returns its working if anyone is watching.</summary>
    internal static StrategyMove? Mutate(Population rows, int parent, int row, double stepSize, OperatorContext context)
    {
        Span<double> x = rows.Reals(parent), child = rows.Reals(row);
        var box = context.Evaluator!.Problem.Box;
        var move = context.IsWatched ? new StrategyMove(parent, x, stepSize, box) : null;
        for (var variable = 0; variable < x.Length; variable++)
        {
            var z = context.Draws.Normal("a strategy's step, with one normal draw for each variable,");
            child[variable] = box[variable].Clip(x[variable] + stepSize * box[variable].Range * z);
            move?.Normals[variable] = z;
        }

        context.Working?.Add(new MoveStep(move!));
        return move;
    }
}
