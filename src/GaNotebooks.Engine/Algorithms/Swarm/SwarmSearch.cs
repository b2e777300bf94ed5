namespace GaNotebooks.Engine;

/// <summary>One run of a swarm. The swarm's best is fixed at the start of each generation, as in the EC notes.</summary>
internal sealed class SwarmSearch : Search
{
    private readonly ParticleSwarm settings;
    private readonly OperatorContext context;
    private readonly Evaluator evaluator;
    private readonly int size;
    private readonly Population positions, velocities, ownBests;
    private readonly double[] limits, draws;

    public SwarmSearch(ParticleSwarm settings, OperatorContext context, Evaluator evaluator)
    {
        (this.settings, this.context, this.evaluator, size) = (settings, context, evaluator, settings.PopulationSize);
        (positions, velocities, ownBests) = (settings.FirstMembers(0, context, evaluator), evaluator.NewPopulation(size), evaluator.NewPopulation(size));
        limits = [.. settings.Problem.Box.Select(bounds => settings.SpeedLimit * bounds.Range)];
        draws = new double[2 * limits.Length];
        for (var particle = 0; particle < size; particle++)
        {
            positions.Copy(particle, ownBests, particle);
            for (var variable = 0; variable < limits.Length; variable++)
            {
                velocities.Reals(particle)[variable] =
                    settings.StartVelocities?[particle][variable] ?? limits[variable] * (2 * context.Draws.Uniform("a first velocity") - 1);
            }
        }
    }

    public override Standings Members => new(positions, size, settings.Problem.Goal);

    public override void Advance()
    {
        var swarmBest = ownBests.Reals(new Standings(ownBests, size, settings.Problem.Goal).Leader());
        for (var particle = 0; particle < size; particle++)
        {
            Fly(particle, swarmBest);
        }

        evaluator.Evaluate(positions, 0, size);
        for (var particle = 0; particle < size; particle++)
        {
            var isBetter = positions.Scores[particle].Beats(ownBests.Scores[particle]);
            Move.Settle(context, positions, particle, ownBests.Values[particle], isBetter);
            if (isBetter)
            {
                positions.Copy(particle, ownBests, particle);
            }
        }
    }

    private void Fly(int particle, ReadOnlySpan<double> swarmBest)
    {
        Span<double> x = positions.Reals(particle), v = velocities.Reals(particle), ownBest = ownBests.Reals(particle);
        Span<double> r1 = draws.AsSpan(0, x.Length), r2 = draws.AsSpan(x.Length);
        context.Draws.Fill(draws, "a particle's move, with r1 for each variable and then r2 for each,");
        var move = context.IsWatched ? new ParticleMove(particle, x, v, ownBest, swarmBest, draws, settings) : null;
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

        context.Working?.Add(new MoveStep(move!));
    }
}
