namespace GaNotebooks.Engine;

/// <summary>What members are compared by: the lower tier wins, and within a tier the lower cost. Neither is ever NaN.</summary>
internal readonly record struct Score(double Tier, double Cost)
{
    /// <summary>NaN goes to a tier of its own, below even an infinite cost.</summary>
    public static Score Of(double value, Goal goal) =>
        double.IsNaN(value) ? new(double.PositiveInfinity, 0) : new(0, goal == Goal.Minimize ? value : -value);

    public bool Beats(Score other) => Tier == other.Tier ? Cost < other.Cost : Tier < other.Tier;
}
