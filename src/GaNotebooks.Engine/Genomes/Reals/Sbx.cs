namespace GaNotebooks.Engine;

/// <summary>Simulated binary crossover (Deb and Agrawal, 1995): children keep their parents' mean, β times as far apart.</summary>
/// <param name="eta">The distribution index η, lecture P12's q. The larger it is, the nearer children stay to their parents.</param>
/// <param name="probability">The chance that a pair is crossed and not copied.</param>
/// <param name="exchange">
/// Whether, as in Deb's NSGA-II program, a second draw for each variable leaves it uncrossed (below 0.5) or lets the
/// children exchange it (from 0.75).
/// </param>
public sealed class Sbx(double eta, double probability = 1, bool exchange = false) : RealCrossover(probability)
{
    /// <summary>A draw of exactly 1 counts as this, so that β is finite.</summary>
    private const double JustBelowOne = 1 - 1.0 / (1L << 53);

    private readonly double eta = Require.NotNegative(eta);

    /// <summary>The spread factor β for a draw u.</summary>
    public double Spread(double u) => Beta(Require.Probability(u))[0];

    /// <inheritdoc/>
    protected override void Cross(Span<double> first, Span<double> second, OperatorContext context)
    {
        var draws = context.Uniforms(first.Length * (exchange ? 2 : 1), "SBX's u, one for each variable,");
        Reals x1 = first, x2 = second, u = draws[..first.Length], coins = draws[first.Length..];
        foreach (var j in Lanes.Over(x1.Length))
        {
            var beta = Beta(u[j]);
            var (mean, half) = (0.5 * (x1[j] + x2[j]), 0.5 * (x1[j] - x2[j]));
            var (child1, child2) = (mean + beta * half, mean - beta * half);
            context.Working?.Add(new SbxStep(j, eta, u[j], beta, child1, child2, exchange ? coins[j] : null));
            (x1[j], x2[j]) = exchange
                ? (Exchanged(coins[j], x1[j], child1, child2), Exchanged(coins[j], x2[j], child2, child1))
                : (child1, child2);
        }
    }

    private static Lanes Exchanged(Lanes coin, Lanes parent, Lanes child, Lanes sibling) =>
        Lanes.If(coin < 0.5, parent, Lanes.If(coin < 0.75, child, sibling));

    private Lanes Beta(Lanes u) => Lanes.Root(Lanes.If(u < 0.5, 2 * u, 1 / (2 * (1 - u.Clip(0, JustBelowOne)))), eta + 1);
}

internal sealed record SbxStep(LaneIndex Variables, double Eta, Lanes U, Lanes Beta, Lanes First, Lanes Second, Lanes? Coin);
