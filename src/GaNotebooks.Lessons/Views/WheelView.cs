namespace GaNotebooks.Lessons;

/// <summary>A wheel's table of shares, and where each spin lands.</summary>
internal static class WheelView
{
    /// <summary>Beyond this many slices or spins, the labels on the picture run together.</summary>
    private const int MostDrawn = 20;

    public static Html Of(SelectionExplanation selection)
    {
        if (selection.Steps.OfType<WheelStep>().FirstOrDefault() is not { } wheel)
        {
            return Html.Empty;
        }

        var spins = selection.Steps.OfType<SpinStep>().ToArray();
        var shares = new Table($"The wheel: total fitness {Format.Number(wheel.Fitness.Where(each => !double.IsNaN(each)).Sum())}")
            .ColumnIf(wheel.Rule is not null, "f", selection.Values)
            .Column(wheel.Rule is null ? "fitness" : $"fitness: {wheel.Rule}", wheel.Fitness)
            .Column("probability", wheel.Shares)
            .Column("cumulative", wheel.Ends)
            .Column("copies", selection.Copies)
            .Numbered("member");
        var landings = new Table()
            .Column("draw", spins.Select(spin => spin.Pointer))
            .Column("lies in the slice", spins.Select(spin =>
                $"{Format.Number(spin.Member == 0 ? 0 : wheel.Ends[spin.Member - 1])} to {Format.Number(wheel.Ends[spin.Member])}"))
            .Column("member", spins.Select(spin => spin.Member + 1))
            .Numbered("spin");
        var picture = wheel.Ends.Length <= MostDrawn && spins.Length <= MostDrawn
            ? Html.Trusted(new WheelPlot("Each member's slice of the wheel", wheel.Shares, spins.Select(spin => spin.Pointer)))
            : Html.Empty;
        return shares.Markup() + picture + landings.Markup();
    }
}
