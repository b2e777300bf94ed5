using static GaNotebooks.Lessons.Format;

namespace GaNotebooks.Lessons;

/// <summary>The candidates for the next population, with whatever the rule judged them by.</summary>
internal static class SurvivalView
{
    public static Html Of(SurvivalExplanation survival)
    {
        var (candidates, members) = (survival.Candidates, survival.MemberCount);
        var places = survival.Survivors.Index().ToDictionary(each => each.Item - 1, each => each.Index + 1);
        var rows = Enumerable.Range(0, candidates.Length).ToArray();
        var table = new Table($"Survival: {survival.Rule}")
            .Column("candidate", rows.Select(row => members == 0
                ? Text($"point {row + 1}")
                : row < members ? Text($"member {row + 1}") : Text($"child {row - members + 1}")));
        table = Strengths(Fronts(MembersView.WithValues(table, candidates), survival), survival)
            .Column(members == 0 ? "survives" : "survives as", rows.Select(row =>
                !places.TryGetValue(row, out var place) ? "" : members == 0 ? "yes" : Text($"member {place}")));
        var drops = survival.Steps.OfType<DropStep>().Take(Table.MostRows).Select(drop =>
            Html.Paragraph(
                $"Too many are undominated. Candidate {drop.Member + 1} is the most crowded, {drop.Distance} from its nearest neighbour, so it is dropped."));
        return table.Marking(places.ContainsKey).Markup() + Html.Join(drops)
            + (candidates[0].Objectives.Length > 1
                ? Html.Empty
                : Html.Paragraph($"Next population: f = <b>{survival.Values}</b>"));
    }

    private static Table Fronts(Table table, SurvivalExplanation survival)
    {
        var gaps = survival.Steps.OfType<GapStep>().ToLookup(gap => gap.Member);
        string Crowding(Score score, int row) => double.IsInfinity(score.Cost) || !gaps[row].Any()
            ? Number(-score.Cost)
            : string.Join(" + ", gaps[row].Select(gap => Text($"({gap.Above} − {Term(gap.Below)}) / {gap.Range}")))
                + " = " + Number(-score.Cost);
        return survival.Steps.OfType<ScoresStep>().FirstOrDefault() is { Scores: var scores }
            ? table.Column("front", scores.Select(score => score.Tier + 1)).Column("crowding distance", scores.Select(Crowding))
            : table;
    }

    private static Table Strengths(Table table, SurvivalExplanation survival) =>
        survival.Steps.OfType<StrengthStep>().ToArray() is [var first, ..] steps
        ? table.Column("strength", steps.Select(step => step.Strength))
            .Column("raw", steps.Select(step => step.Raw))
            .Column(Text($"distance d (k = {first.Neighbour})"), steps.Select(step => step.Distance))
            .Column("fitness", steps.Select(step => step.Fitness))
        : table;
}
