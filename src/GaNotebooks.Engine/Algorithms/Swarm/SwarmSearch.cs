namespace GaNotebooks.Engine;

/// <summary>One run of a swarm. The swarm's best is fixed at the start of each generation, as in the EC notes.</summary>
internal sealed class SwarmSearch : MovingSearch
{
    private readonly ParticleSwarm settings;
    private readonly Population velocities, ownBests;
    private readonly double[] limits;

    public SwarmSearch(ParticleSwarm settings, OperatorContext context)
        : base(settings.FirstMembers(0, context), settings.PopulationSize, context)
    {
        (this.settings, velocities, ownBests) =
            (settings, new(Size, settings.Problem.Box.Length, 0), Evaluator.NewPopulation(Size));
        limits = [.. settings.Problem.Box.Select(bounds => settings.SpeedLimit * bounds.Range)];
        for (var particle = 0; particle < Size; particle++)
        {
            Rows.Copy(particle, ownBests, particle);
            for (var variable = 0; variable < limits.Length; variable++)
            {
                velocities.Reals(particle)[variable] =
                    settings.StartVelocities?[particle][variable]
                        ?? limits[variable] * (2 * context.Draws.Uniform("a first velocity") - 1);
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

    [MethodImpl(AggressiveOptimization)]
    private void Fly(int particle, ReadOnlySpan<double> swarmBest)
    {
        Span<double> position = Rows.Reals(particle), velocity = velocities.Reals(particle), ownBest = ownBests.Reals(particle);
        var draws = Context.Uniforms(2 * position.Length, "a particle's move, with r1 for each variable and then r2 for each,");
        Span<double> r1 = draws[..position.Length], r2 = draws[position.Length..];
        var move = Context.IsWatched ? new ParticleMove(particle, position, velocity, ownBest, swarmBest, draws, settings) : null;
        for (var at = 0; at < position.Length; at += Lanes.Count)
        {
            var (x, limit) = (Lanes.Read(position, at), Lanes.Read(limits, at));
            var momentum = settings.Inertia * Lanes.Read(velocity, at);
            var cognitive = settings.Cognitive * Lanes.Read(r1, at) * (Lanes.Read(ownBest, at) - x);
            var social = settings.Social * Lanes.Read(r2, at) * (Lanes.Read(swarmBest, at) - x);
            var v = (momentum + cognitive + social).Clip(0 - limit, limit);
            var moved = (x + v).Clip(Lanes.Read(Context.Lowers, at), Lanes.Read(Context.Uppers, at));
            moved.Write(position, at);

            // A particle that hits a wall loses its speed in that direction, or it would go on pressing against it.
            Lanes.IfEqual(moved, x + v, v, 0).Write(velocity, at);
            move?.Record(at, momentum, cognitive, social, v);
        }

        Context.Working?.Add(new MoveStep(move!));
    }
}
