namespace GaNotebooks.Engine;

/// <summary>One run of a swarm. The swarm's best is fixed at the start of each generation, as in the EC notes.</summary>
internal sealed class SwarmSearch : MovingSearch
{
    private readonly ParticleSwarm settings;
    private readonly Population velocities, ownBests;
    private readonly double[] limits, draws;

    public SwarmSearch(ParticleSwarm settings, OperatorContext context)
        : base(settings.FirstMembers(0, context), settings.PopulationSize, context)
    {
        (this.settings, velocities, ownBests) = (settings, new(Size, settings.Problem.Box.Length, 0), Evaluator.NewPopulation(Size));
        limits = [.. settings.Problem.Box.Select(bounds => settings.SpeedLimit * bounds.Range)];
        draws = new double[2 * limits.Length];
        for (var particle = 0; particle < Size; particle++)
        {
            Rows.Copy(particle, ownBests, particle);
            for (var variable = 0; variable < limits.Length; variable++)
            {
                velocities.Reals(particle)[variable] =
                    settings.StartVelocities?[particle][variable] ?? limits[variable] * (2 * context.Draws.Uniform("a first velocity") - 1);
            }
        }
    }

    public override void Advance()
    {
        var swarmBest = ownBests.Reals(new Standings(ownBests, Size, settings.Problem.Goal).Leader());
        for (var particle = 0; particle < Size; particle++)
        {
            Fly(particle, swarmBest);
        }

        Evaluator.Evaluate(Rows, 0, Size);
        for (var particle = 0; particle < Size; particle++)
        {
            var isBetter = Rows.Scores[particle].Beats(ownBests.Scores[particle]);
            Move.Settle(Context, Rows, particle, ownBests.Value(particle), isBetter);
            if (isBetter)
            {
                Rows.Copy(particle, ownBests, particle);
            }
        }
    }

    private void Fly(int particle, ReadOnlySpan<double> swarmBest)
    {
        Span<double> x = Rows.Reals(particle), v = velocities.Reals(particle), ownBest = ownBests.Reals(particle);
        Span<double> r1 = draws.AsSpan(0, x.Length), r2 = draws.AsSpan(x.Length);
        Context.Draws.Fill(draws, "a particle's move, with r1 for each variable and then r2 for each,");
        var move = Context.IsWatched ? new ParticleMove(particle, x, v, ownBest, swarmBest, draws, settings) : null;
        var (w, c1, c2, box) = (settings.Inertia, settings.Cognitive, settings.Social, settings.Problem.Box);
        for (var variable = 0; variable < x.Length; variable++)
        {
            var momentum = w * v[variable];
            var cognitive = c1 * r1[variable] * (ownBest[variable] - x[variable]);
            var social = c2 * r2[variable] * (swarmBest[variable] - x[variable]);
            var velocity = double.ClampNative(momentum + cognitive + social, -limits[variable], limits[variable]);
            var unclipped = x[variable] + velocity;
            x[variable] = box[variable].Clip(unclipped);

            // A particle that hits a wall loses its speed in that direction, or it would go on pressing against it.
            v[variable] = x[variable] == unclipped ? velocity : 0;
            move?.Record(variable, momentum, cognitive, social, velocity);
        }

        Context.Working?.Add(new MoveStep(move!));
    }
}
