using static GaNotebooks.Lessons.Format;

namespace GaNotebooks.Lessons;

/// <summary>The moves of a generation that has no mating pool, each with its formula's numbers put in.</summary>
internal static class MoveView
{
    public static Html Of(Explanation generation)
    {
        var moves = generation.Steps.OfType<MoveStep>().Select(step => step.Move).ToArray();
        var table = new Table()
            .Column("member", moves.Select(move => move.Member))
            .Column("from", moves.Select(move => Point(move.From)))
            .Column("to", moves.Select(move => Point(move.To.X)))
            .Column("f", moves.Select(move => move.To.Value))
            .Column("to beat", moves.Select(move => move.Rival))
            .Column("outcome", moves.Select(Outcome))
            .Numbered("move").Marking(row => moves[row].IsKept);
        var working = moves.Take(Table.MostRows).Select((move, index) => Html.From($"<details><summary>Working of move {index + 1}</summary>{Of(move)}</details>"));
        return table.Markup() + StepView.Notes(generation.Steps) + Html.Join(working);
    }

    public static Html Of(Move move) => move switch
    {
        ParticleMove particle => Particle(particle),
        _ => throw new ArgumentException($"There is no view of a {move.GetType().Name}.", nameof(move)),
    } + Html.Paragraph($"New point <b>{Point(move.To.X)}</b> with f = <b>{move.To.Value}</b> against {move.Rival}: {Outcome(move)}.");

    private static string Outcome(Move move) => move switch
    {
        ParticleMove => move.IsKept ? "a new own best" : "own best stays",
        _ => move.IsKept ? "kept" : "dropped",
    };

    private static Html Particle(ParticleMove move) =>
        Html.Paragraph($"<b>Particle {move.Member}</b> at {Point(move.From)}; own best {Point(move.OwnBest)}; swarm's best {Point(move.SwarmBest)}.")
        + EachVariable(move, variable =>
        {
            var (x, swarm, r1, r2) = (move.From[variable], move.Settings, move.Draws[variable], move.Draws[move.From.Length + variable]);
            var (sum, velocity) = (move.Momentum[variable] + move.Cognitive[variable] + move.Social[variable], move.Velocity[variable]);
            var limited = sum == velocity ? "" : Text($", which the speed limit cuts to {velocity}");
            return
            [
                $"momentum = {swarm.Inertia} × {Term(move.OldVelocity[variable])} = {move.Momentum[variable]}",
                $"cognitive = {swarm.Cognitive} × {r1} × ({move.OwnBest[variable]} − {Term(x)}) = {move.Cognitive[variable]}",
                $"social = {swarm.Social} × {r2} × ({move.SwarmBest[variable]} − {Term(x)}) = {move.Social[variable]}",
                $"velocity = their sum = <b>{sum}</b>{limited}",
                $"position = {x} + {Term(velocity)} = {Landing(x + velocity, move.To.X[variable])}",
            ];
        });

    private static Html Landing(double wanted, double reached) =>
        Html.From($"<b>{wanted}</b>") + (Number(wanted) == Number(reached) ? Html.Empty : Html.From($", which is not allowed and becomes <b>{reached}</b>"));

    private static Html EachVariable(Move move, Func<int, FormattableString[]> lines) =>
        Html.Join(Enumerable.Range(0, Math.Min(move.From.Length, Table.MostRows))
            .Select(variable => StepView.Block(Html.From($"<b>{Variable(variable)}</b>"), lines(variable))))
        + Table.Cut(move.From.Length, "variables");
}
