namespace GaNotebooks.Engine;

/// <summary>What members are compared by: the lower tier wins, and within a tier the lower cost. Neither is ever NaN.</summary>
internal readonly record struct Score(double Tier, double Cost)
{
    /// <summary>Deb's rule: the tier is the violation. NaN goes to a tier of its own, below every other.</summary>
    public static Score Of(double value, Goal goal, double violation = 0) => double.IsNaN(value)
        ? new(double.PositiveInfinity, 0)
        : new(double.MinNative(violation, double.MaxValue), goal == Goal.Minimize ? value : -value);

    public bool Beats(Score other) => Tier == other.Tier ? Cost < other.Cost : Tier < other.Tier;
}
