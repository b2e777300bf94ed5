namespace GaNotebooks.Engine;

/// <summary>
/// One run of differential evolution. All trials are made from the old population before any replaces its target.
/// </summary>
internal sealed class DifferenceSearch(DifferentialEvolution settings, OperatorContext context)
    : MovingSearch(settings.FirstMembers(settings.PopulationSize, context), settings.PopulationSize, context)
{
    private readonly double[] draws = new double[settings.Problem.Box.Length];

    [MethodImpl(AggressiveOptimization)]
    public override void Advance()
    {
        var best = settings.Base == DifferenceBase.Best ? Members.Leader() : -1;
        for (var target = 0; target < Size; target++)
        {
            var @base = best >= 0 && best != target ? best : OtherThan(target);
            var first = OtherThan(target, @base);
            var second = OtherThan(target, @base, first);
            Span<double> trial = Rows.Reals(Size + target), a = Rows.Reals(@base), b = Rows.Reals(first), c = Rows.Reals(second);
            for (var at = 0; at < trial.Length; at += Lanes.Count)
            {
                (Lanes.Read(a, at) + settings.Scale * (Lanes.Read(b, at) - Lanes.Read(c, at))).Write(trial, at);
            }

            var move = Context.IsWatched ? new DifferenceMove(target, [@base, first, second], Rows, trial, settings) : null;
            Cross(trial, Rows.Reals(target), move);
            Context.Clip(trial, settings);
            Context.Working?.Add(new MoveStep(move!));
        }

        Evaluator.Evaluate(Rows, Size, Size);
        for (var target = 0; target < Size; target++)
        {
            Challenge(target, Size + target, tiesCount: true);
        }
    }

    /// <summary>Turns the mutant into the trial, by putting back those of the target's variables that are not crossed.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void Cross(Span<double> trial, ReadOnlySpan<double> target, DifferenceMove? move)
    {
        var (forced, rate) = (Context.Draws.Pick(Choice.Variable, trial.Length, "the variable that must come from the mutant"),
            settings.CrossoverRate);
        if (settings.Crossover == DifferenceCrossover.Binomial)
        {
            Context.Draws.Fill(draws, "binomial crossover, with one draw for each variable,");
            var kept = trial[forced];
            for (var at = 0; at < trial.Length; at += Lanes.Count)
            {
                Lanes.IfLess(Lanes.Read(draws, at), rate, Lanes.Read(trial, at), Lanes.Read(target, at)).Write(trial, at);
            }

            trial[forced] = kept;
        }
        else
        {
            Array.Fill(draws, double.NaN);
            var goesOn = true;
            for (var variable = (forced + 1) % trial.Length; variable != forced; variable = (variable + 1) % trial.Length)
            {
                goesOn = goesOn && (draws[variable] = Context.Draws.Uniform("exponential crossover")) < rate;
                trial[variable] = goesOn ? trial[variable] : target[variable];
            }
        }

        move?.Record(forced, draws, trial);
    }
}
