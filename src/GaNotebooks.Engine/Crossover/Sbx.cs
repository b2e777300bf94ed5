namespace GaNotebooks.Engine;

/// <summary>Simulated binary crossover (Deb and Agrawal, 1995): children keep their parents' mean, β times as far apart.</summary>
/// <param name="eta">The distribution index η, lecture P12's q. The larger it is, the nearer children stay to their parents.</param>
/// <param name="probability">The chance that a pair is crossed and not copied.</param>
/// <param name="exchange">Whether the children then swap each variable on the toss of a coin, as in Deb's own NSGA-II program.</param>
public sealed class Sbx(double eta, double probability = 1, bool exchange = false) : RealCrossover(probability)
{
    private readonly double eta = Require.NotNegative(eta);

    /// <summary>The spread factor β for a draw u. A draw of exactly 1 counts as the number just below 1, so β is finite.</summary>
    public double Spread(double u)
    {
        EngineUse.Note();
        var exponent = 1 / (eta + 1);
        return Require.Probability(u) <= 0.5
            ? Math.Pow(2 * u, exponent)
            : Math.Pow(1 / (2 * Math.Max(1 - u, 1.0 / (1L << 53))), exponent);
    }

    /// <inheritdoc/>
    protected override void Cross(Span<double> first, Span<double> second, OperatorContext context)
    {
        for (var variable = 0; variable < first.Length; variable++)
        {
            var u = context.Draws.Uniform("SBX's u, one for each variable,");
            var beta = Spread(u);
            var (mean, half) = (0.5 * (first[variable] + second[variable]), 0.5 * (first[variable] - second[variable]));
            (first[variable], second[variable]) = (mean + beta * half, mean - beta * half);
            context.Working?.Add(new SbxStep(variable, eta, u, beta, first[variable], second[variable]));
            if (exchange && context.Draws.Uniform("SBX's exchange") < 0.5)
            {
                (first[variable], second[variable]) = (second[variable], first[variable]);
                context.Working?.Add(new NoteStep(Invariant($"After SBX, the children exchange x{variable + 1}.")));
            }
        }
    }
}

internal sealed record SbxStep(int Variable, double Eta, double U, double Beta, double First, double Second) : Step;
