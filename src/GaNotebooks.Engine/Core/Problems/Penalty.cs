namespace GaNotebooks.Engine;

/// <summary>Handles constraints by making the objective worse by R × Σ shortfall², in place of Deb's rule.</summary>
public sealed class Penalty
{
    private readonly Func<int, double> weight;

    private Penalty(Func<int, double> weight) => this.weight = weight;

    /// <summary>The same R in every generation.</summary>
    public static Penalty Static(double weight)
    {
        Require.NotNegative(weight);
        return new(_ => weight);
    }

    /// <summary>An R that depends on the generation's number, from 0: <c>t => 0.25 * t * t</c>.</summary>
    public static Penalty Dynamic(Func<int, double> weight) => new(Require.NotNull(weight));

    internal double WeightIn(int generation) => Require.NotNegative(weight(generation), "The penalty's weight");
}
