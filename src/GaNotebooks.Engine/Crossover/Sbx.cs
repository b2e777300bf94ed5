namespace GaNotebooks.Engine;

/// <summary>
/// Simulated binary crossover (Deb and Agrawal, 1995): children keep their parents' mean, β times as far apart.
/// </summary>
/// <param name="eta">
/// The distribution index η, lecture P12's q. The larger it is, the nearer children stay to their parents.
/// </param>
/// <param name="probability">The chance that a pair is crossed and not copied.</param>
/// <param name="exchange">
/// Whether, as in Deb's NSGA-II program, a second draw for each variable leaves it uncrossed (below 0.5) or lets the
/// children exchange it (from 0.75).
/// </param>
public sealed class Sbx(double eta, double probability = 1, bool exchange = false) : RealCrossover(probability)
{
    private readonly double eta = Require.NotNegative(eta);

    /// <summary>
    /// The spread factor β for a draw u. A draw of exactly 1 counts as the number just below 1, so β is finite.
    /// </summary>
    public double Spread(double u)
    {
        EngineUse.Note();
        Span<double> draw = [Require.Probability(u)];
        ToSpreads(draw);
        return draw[0];
    }

    /// <inheritdoc/>
    [MethodImpl(AggressiveOptimization)]
    protected override void Cross(Span<double> first, Span<double> second, OperatorContext context)
    {
        var draws = context.Uniforms(first.Length * (exchange ? 2 : 1), "SBX's u, one for each variable,");
        Span<double> spreads = draws[..first.Length], coins = draws[first.Length..];
        var watched = context.IsWatched ? draws.ToArray() : null;
        ToSpreads(spreads);
        for (var at = 0; at < first.Length; at += Lanes.Count)
        {
            var (x1, x2, beta) = (Lanes.Read(first, at), Lanes.Read(second, at), Lanes.Read(spreads, at));
            var (mean, half) = (0.5 * (x1 + x2), 0.5 * (x1 - x2));
            var (child1, child2) = (mean + beta * half, mean - beta * half);
            if (watched is not null)
            {
                Record(at, watched.AsSpan(0, first.Length), beta, child1, child2, coins, context);
            }

            if (exchange)
            {
                var coin = Lanes.Read(coins, at);
                (child1, child2) = (Lanes.IfLess(coin, 0.75, child1, child2), Lanes.IfLess(coin, 0.75, child2, child1));
                (child1, child2) = (Lanes.IfLess(coin, 0.5, x1, child1), Lanes.IfLess(coin, 0.5, x2, child2));
            }

            child1.Write(first, at);
            child2.Write(second, at);
        }
    }

    /// <summary>Turns each u into β: (2u)^(1/(η+1)) up to u = 0.5, and (1 / (2(1 − u)))^(1/(η+1)) beyond.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void ToSpreads(Span<double> draws)
    {
        for (var at = 0; at < draws.Length; at += Lanes.Count)
        {
            var u = Lanes.Read(draws, at).Clip(0, 1 - 1.0 / (1L << 53));
            Lanes.IfLess(u, 0.5, 2 * u, 1 / (2 * (1 - u))).Write(draws, at);
        }

        LaneMath.Raise(draws, 1 / (eta + 1));
    }

    private void Record(
        int at, Span<double> u, Lanes beta, Lanes child1, Lanes child2, Span<double> coins, OperatorContext context)
    {
        for (int lane = 0, variable = at; lane < Lanes.Count && variable < u.Length; lane++, variable++)
        {
            context.Working?.Add(new SbxStep(variable, eta, u[variable], beta[lane], child1[lane], child2[lane]));
            if (exchange && coins[variable] is < 0.5 or >= 0.75)
            {
                var outcome = coins[variable] < 0.5 ? "keep their parents' values" : "exchange their values";
                context.Note(
                    Invariant($"The second draw for x{variable + 1} is {coins[variable]:G4}, so the children {outcome}."));
            }
        }
    }
}

internal sealed record SbxStep(int Variable, double Eta, double U, double Beta, double First, double Second) : Step;
