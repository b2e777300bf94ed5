namespace GaNotebooks.Lessons;

/// <summary>A wheel's table of shares, and where each spin lands.</summary>
internal static class WheelView
{
    /// <summary>Beyond this many slices or spins, the labels on the picture run together.</summary>
    private const int MostDrawn = 20;

    public static Html Of(SelectionExplanation selection)
    {
        if (selection.Steps.OfType<WheelStep>().ToArray() is not [var wheel, .. var others])
        {
            return Html.Empty;
        }

        var sharing = selection.Steps.OfType<SharingStep>().Take(wheel.Ends.Length).ToArray();
        var shares =
            new Table($"The wheel: total fitness {Format.Number(wheel.Fitness.Where(each => !double.IsNaN(each)).Sum())}")
            .ColumnIf(wheel.Rule is not null, "f",
                selection.Members.Select(member => member.AssignedMerit is { Level: 0 } merit ? merit.Cost : member.Value))
            .ColumnIf(sharing.Length > 0, "fitness", sharing.Select(step => step.Unshared))
            .ColumnIf(sharing.Length > 0, "niche count", sharing.Select(step => step.NicheCount))
            .Column(wheel.Rule is null ? "fitness" : $"fitness: {wheel.Rule}", wheel.Fitness)
            .Column("probability", wheel.Shares);
        if (others is not [var fractions])
        {
            return shares.Column("cumulative", wheel.Ends).Column("copies", selection.Copies).Numbered("member").Markup()
                + Spins(selection, wheel, "Each member's slice of the wheel");
        }

        return shares.Column("expected", selection.ExpectedCopies)
            .Column("certain", selection.Steps.OfType<CertainStep>().Select(step => step.Copies))
            .Column("fraction", fractions.Fitness)
            .Column("cumulative", fractions.Ends)
            .Column("copies", selection.Copies)
            .Numbered("member").Markup() + Spins(selection, fractions, "The wheel of fractions");
    }

    private static Html Spins(SelectionExplanation selection, WheelStep wheel, string title)
    {
        var spins = selection.Steps.OfType<SpinStep>().ToArray();
        var landings = new Table()
            .Column("pointer", spins.Select(spin => spin.Pointer))
            .Column("lies in the slice", spins.Select(spin =>
                Format.Text($"{(spin.Member == 0 ? 0 : wheel.Ends[spin.Member - 1])} to {wheel.Ends[spin.Member]}")))
            .Column("member", spins.Select(spin => spin.Member + 1))
            .Numbered("pick");
        var picture = wheel.Ends.Length <= MostDrawn && spins.Length <= MostDrawn
            ? Html.Trusted(new WheelPlot(title, wheel.Shares, spins.Select(spin => spin.Pointer)))
            : Html.Empty;
        return spins.Length == 0 ? Html.Empty : picture + landings.Markup();
    }
}
