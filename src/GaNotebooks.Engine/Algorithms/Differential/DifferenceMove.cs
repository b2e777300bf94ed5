namespace GaNotebooks.Engine;

/// <summary>How one target's trial was made.</summary>
public sealed class DifferenceMove : Move
{
    internal DifferenceMove(
        int target, int[] partners, Population rows, ReadOnlySpan<double> mutant, DifferentialEvolution settings)
        : base(target, rows.Reals(target))
    {
        (Partners, Mutant, Settings) = ([.. partners.Select(member => member + 1)], [.. mutant], settings);
        Points = [.. partners.Select(member => rows.Reals(member).ToArray())];
    }

    /// <summary>The base and the two members whose difference is taken, counted from 1.</summary>
    public int[] Partners { get; }

    /// <summary>Base + F × difference, before crossover and clipping.</summary>
    public double[] Mutant { get; }

    internal double[][] Points { get; }

    internal DifferentialEvolution Settings { get; }

    internal int Forced { get; private set; }

    /// <summary>NaN for a variable that had no draw.</summary>
    internal double[] Draws { get; private set; } = [];

    internal double[] Trial { get; private set; } = [];

    internal void Record(int forced, double[] draws, ReadOnlySpan<double> trial) =>
        (Forced, Draws, Trial) = (forced, [.. draws], [.. trial]);
}
