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

    private static string Rule(SelectionExplanation selection) => selection.Grounds?.Algorithm switch
    {
        null => selection.Goal == Goal.Minimize ? "The smallest f wins" : "The largest f wins",
        Nsga2 => "The earlier front wins, then the larger crowding distance",
        Spea2 => "The smallest fitness wins",
        { Penalty: null } => "The smaller violation wins, then the better f",
        _ => "The better penalised f wins",
    };

    private static string Merit(SelectionExplanation selection, int member) =>
        selection.Grounds is not var (algorithm, members, scores)
        ? Format.Text($"f = {selection.Values[member]}")
        : algorithm switch
        {
            Nsga2 => Format.Text($"front {scores[member].Tier + 1}, crowding {-scores[member].Cost}"),
            Spea2 => Format.Text($"fitness {scores[member].Cost}"),
            { Penalty: null } => Format.Text($"violation {members[member].Violation}, f = {members[member].Value}"),
            _ => Format.Text($"penalised f = {(selection.Goal == Goal.Minimize ? 1 : -1) * scores[member].Cost}"),
        };

    private static Html Matches(SelectionExplanation selection)
    {
        var matches = selection.Steps.OfType<MatchStep>().ToArray();
        if (matches.Length == 0)
        {
            return Html.Empty;
        }

        Html Player(MatchStep match, int member) =>
            (member == match.Winner ? Html.From($"<mark>{member + 1}</mark>") : Html.Of(member + 1))
            + Html.From($" <span class=\"quiet\">({Merit(selection, member)})</span>");
        return new Table(Rule(selection))
            .Column(
                "players", matches.Select(match => Html.Join(match.Players.Select(member => Player(match, member)), " against ")))
            .Column("winner", matches.Select(match => match.Winner + 1))
            .Numbered("match")
            .Markup();
    }
}
