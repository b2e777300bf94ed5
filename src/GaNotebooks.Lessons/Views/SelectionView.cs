namespace GaNotebooks.Lessons;

/// <summary>Tournaments with their winners, and wheels with their spins.</summary>
internal static class SelectionView
{
    public static Html Of(SelectionExplanation selection)
    {
        var steps = selection.Steps;
        var shuffles = steps.OfType<OrderStep>().Take(Table.MostRows).Select((shuffle, round) =>
            Html.Paragraph($"Shuffle {round + 1} gives the order {shuffle.Order.Select(member => member + 1)}."));
        return StepView.Notes(steps) + Html.Join(shuffles) + Matches(selection) + WheelView.Of(selection)
            + Html.Paragraph($"Mating pool: <b>{selection.Pool}</b>");
    }

    private static Html Matches(SelectionExplanation selection)
    {
        var matches = selection.Steps.OfType<MatchStep>().ToArray();
        if (matches.Length == 0)
        {
            return Html.Empty;
        }

        Html Player(MatchStep match, int member) => member == match.Winner
            ? Html.From($"<mark>{member + 1}</mark> <span class=\"quiet\">(f = {selection.Values[member]})</span>")
            : Html.From($"{member + 1} <span class=\"quiet\">(f = {selection.Values[member]})</span>");
        return new Table(selection.Goal == Goal.Minimize ? "The smallest f wins" : "The largest f wins")
            .Column("players", matches.Select(match => Html.Join(match.Players.Select(member => Player(match, member)), " against ")))
            .Column("winner", matches.Select(match => match.Winner + 1))
            .Numbered("match")
            .Markup();
    }
}
