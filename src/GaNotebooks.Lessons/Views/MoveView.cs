using static GaNotebooks.Lessons.Format;

namespace GaNotebooks.Lessons;

/// <summary>The moves of a generation that has no mating pool, each with its formula's numbers put in.</summary>
internal static class MoveView
{
    public static Html Of(Explanation generation)
    {
        var moves = generation.Steps.OfType<MoveStep>().Select(step => step.Move).ToArray();
        var table = new Table()
            .ColumnIf(moves is [BeeMove, ..], "bee", moves.Select(move => (move as BeeMove)?.Role))
            .Column("member", moves.Select(move => move.Member))
            .Column("from", moves.Select(move => Point(move.From)))
            .Column("to", moves.Select(move => Point(move.To.X)))
            .Column("f", moves.Select(move => move.To.Value))
            .ColumnIf(moves[0].To.IsConstrained, "violation", moves.Select(move => move.To.Violation))
            .ColumnIf(moves.Any(move => move.Rival is not null), "to beat", moves.Select(move => move.Rival))
            .Column("outcome", moves.Select(Outcome))
            .Numbered("move").Marking(row => moves[row].IsKept);
        var working = moves.Take(Table.MostRows)
            .Select((move, index) => Html.From($"<details><summary>Working of move {index + 1}</summary>{Of(move)}</details>"));
        return table.Markup() + StepView.Notes(generation.Steps) + Html.Join(working);
    }

    public static Html Of(Move move) =>
        Html.Paragraph($"<b>Member {move.Member}</b> stands at {Point(move.From)}.") + Working(move)
        + Html.Paragraph(
            $"New point <b>{Point(move.To.X)}</b> with f = <b>{move.To.Value}</b>{(move.Rival is { } rival ? " against " + Number(rival) : "")}: {Outcome(move)}.");

    public static Html Working(Move move) => move switch
    {
        ParticleMove particle => Particle(particle),
        DifferenceMove difference => Difference(difference),
        StrategyMove strategy => Strategy(strategy),
        BeeMove bee => Bee(bee),
        _ => throw new ArgumentException($"There is no view of a {move.GetType().Name}.", nameof(move)),
    };

    private static string Outcome(Move move) => move switch
    {
        ParticleMove => move.IsKept ? "a new own best" : "own best stays",
        _ => move.IsKept ? "kept" : "dropped",
    };

    private static Html Particle(ParticleMove move) =>
        Html.Paragraph($"Its own best is {Point(move.OwnBest)}, and the swarm's is {Point(move.SwarmBest)}.")
        + EachVariable(move, variable =>
        {
            var (x, swarm, r1, r2) =
                (move.From[variable], move.Settings, move.Draws[variable], move.Draws[move.From.Length + variable]);
            var (sum, velocity) =
                (move.Momentum[variable] + move.Cognitive[variable] + move.Social[variable], move.Velocity[variable]);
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

    private static Html Difference(DifferenceMove move)
    {
        var (points, rate, variables) =
            (move.Points, move.Settings.CrossoverRate, Enumerable.Range(0, move.From.Length).ToArray());
        var table = new Table()
            .Column("variable", variables.Select(variable => Variable(variable)))
            .Column("mutant", variables.Select(variable =>
                Text($"{points[0][variable]} + {move.Settings.Scale} × ({points[1][variable]} − {Term(points[2][variable])}) = {move.Mutant[variable]}")))
            .Column("draw", move.Draws.Select((draw, variable) =>
                variable == move.Forced ? "forced" : double.IsNaN(draw) ? "none" : StepView.Comparison(new(draw, rate))))
            .Column(
                "comes from", move.Draws.Select((draw, variable) => variable == move.Forced || draw < rate ? "mutant" : "target"))
            .Column("trial", variables.Select(variable => Landing(move.Trial[variable], move.To.X[variable])));
        return Html.Paragraph(
            $"The base is member {move.Partners[0]}, and the difference is member {move.Partners[1]} − member {move.Partners[2]}.") + table.Markup();
    }

    private static Html Strategy(StrategyMove move) =>
        (move.Adaptation is var (inherited, rate, normal)
            ? Html.Paragraph($"σ = {inherited} × exp({rate} × {Term(normal)}) = <b>{move.StepSize}</b>")
            : Html.Empty)
        + EachVariable(move, variable =>
        {
            var (x, range, z) = (move.From[variable], move.Box[variable].Range, move.Normals[variable]);
            return [$"x + σ × range × z = {x} + {move.StepSize} × {range} × {Term(z)} = {Landing(x + move.StepSize * range * z, move.To.X[variable])}"];
        });

    private static Html Bee(BeeMove move) => move.Step is var (variable, phi, partner, partners) && move.From[variable] is var x
        ? Html.Paragraph(
            $"The {move.Role} bee changes {Variable(variable)}, with member {partner + 1} as its partner and φ = {phi}:")
            + Html.Paragraph(
                $"{x} + {Term(phi)} × ({x} − {Term(partners)}) = {Landing(x + phi * (x - partners), move.To.X[variable])}")
        : Html.Paragraph($"It has failed too often, so a scout replaces it with a random point.");

    private static Html Landing(double wanted, double reached) =>
        Html.From($"<b>{wanted}</b>") + (Number(wanted) == Number(reached)
            ? Html.Empty
            : Html.From($", which is not allowed and becomes <b>{reached}</b>"));

    private static Html EachVariable(Move move, Func<int, FormattableString[]> lines) =>
        Html.Join(Enumerable.Range(0, Math.Min(move.From.Length, Table.MostRows))
            .Select(variable => StepView.Block(Html.From($"<b>{Variable(variable)}</b>"), lines(variable))))
        + Table.Cut(move.From.Length, "variables");
}
