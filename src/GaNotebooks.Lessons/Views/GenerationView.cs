namespace GaNotebooks.Lessons;

/// <summary>The stages of one generation of a GA.</summary>
internal static class GenerationView
{
    public static Html Of(GenerationExplanation generation)
    {
        (string Name, Html Working)[] stages =
        [
            ("Population", View.Of(generation.Population)),
            ("Selection", SelectionView.Of(generation.Selection)),
            ("Crossover", Of(generation.Crossover)),
            ("Mutation", Of(generation.Mutation)),
            ("Children", MembersView.Table(generation.Children).Numbered("child").Markup()),
            ("Survival", SurvivalView.Of(generation.Survival)),
        ];
        return Html.Paragraph($"<b>Generation {generation.Run.Generations}.</b> Open a stage to see its working.")
            + Html.Join(stages.Select(stage => Html.From($"<details><summary>{stage.Name}</summary>{stage.Working}</details>")))
            + MembersView.Table(generation.Survivors, "The next population").Numbered("member").Markup();
    }

    public static Html Of(CrossoverStage stage)
    {
        var pairs = stage.Pairs.Take(Table.MostRows).Select(each =>
        {
            var (places, numbers) = (each.Pair.PoolPlaces, each.Pair.Children);
            Member[] parents = [.. places.Select(place => stage.Generation.Pool[place])];
            Member[] children = [.. numbers.Select(child => stage.Crossed[child])];
            var members = places.Select(place => stage.Generation.Selection.Pool[place]).ToArray();
            var working = parents[0].Bits is null
                ? RealView.Crossover(parents.Points(), children.Points(), each.Working, numbers)
                : BitsView.Crossover(parents.Strings(), children.Strings(), each.Working, numbers);
            return Html.Paragraph(
                $"<b>Pool places {places[0] + 1} and {places[1] + 1}</b> (members {members[0]} and {members[1]}) make children {numbers[0] + 1} and {numbers[1] + 1}.")
                + Html.From($"<div style=\"margin:0 0 1em 1em\">{working}</div>");
        });
        var single = stage.Crossed.Length % 2 == 1
            ? Html.Paragraph($"Pool place {stage.Generation.PairingOrder[^1]} has no partner and is copied.")
            : Html.Empty;
        return Html.Join(pairs) + Table.Cut(stage.Pairs.Length, "pairs") + single;
    }

    public static Html Of(MutationStage stage)
    {
        var (before, after) = (stage.Crossed, stage.Generation.Children);
        var decisions = stage.Working.Select(steps => steps.OfType<ChanceStep>().FirstOrDefault()).ToArray();
        var table = new Table().ColumnIf(decisions.Any(each => each is not null), "draw",
            decisions.Select(each => each is null ? "" : StepView.Comparison(each)));
        if (before[0].Bits is not null)
        {
            var draws = stage.Working.Select(steps => steps.OfType<PositionDrawStep>().ToArray()).ToArray();
            return table
                .Column("before", before.Select(child => BitsView.Plain(child.Bits!, child.Encoding)))
                .ColumnIf(draws[0].Length is > 0 and <= 12, "a draw for each bit",
                    draws.Select(row => Html.Join(row.Select(StepView.Marked), " ")))
                .Column("after", before.Zip(after, (old, child) => BitsView.Flipped(old.Bits!, child.Bits!, child.Encoding)))
                .Column("flipped", before.Zip(after, (old, child) => BitsView.Flips(old.Bits!, child.Bits!)))
                .Numbered("child").Markup() + StepView.Notes([.. stage.Working.SelectMany(steps => steps)]);
        }

        var changed = Enumerable.Range(0, after.Length).Where(child => !before[child].X.SequenceEqual(after[child].X)).ToArray();
        var working = changed.Take(Table.MostRows).Select(child => Html.Paragraph($"<b>Child {child + 1}</b>")
            + Html.From(
                $"<div style=\"margin:0 0 1em 1em\">{RealView.Mutation(before[child].X, after[child].X, stage.Working[child])}</div>"));
        return table.Column("before", before.Select(child => Format.Point(child.X)))
            .Column("after", after.Select(child => Format.Point(child.X)))
            .Numbered("child").Marking(changed.Contains).Markup() + Html.Join(working) + Table.Cut(changed.Length, "mutations");
    }
}
