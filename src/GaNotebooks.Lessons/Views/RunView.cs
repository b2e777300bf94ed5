namespace GaNotebooks.Lessons;

/// <summary>A problem and a run, each in a few lines.</summary>
internal static class RunView
{
    public static Html Of(Run run)
    {
        var odd = run.NaNCount + run.InfinityCount == 0 ? Html.Empty : Html.From(
            $"<p class=\"box noted\">The objective gave NaN {Format.Count(run.NaNCount, "time")} and an infinity {Format.Count(run.InfinityCount, "time")}. NaN loses to every number.</p>");
        var found = run.Best.Objectives.Length > 1
            ? Html.Paragraph($"<b>{Format.Count(run.Front.Length, "trade-off")}</b> on the last front: see <code>run.Front</code> and <code>run.FrontPlot()</code>.")
            : MembersView.Table([run.Best], "Best found").Markup();
        var infeasible = run.Best.IsFeasible ? Html.Empty : Html.From($"<p class=\"box noted\">The best point found is not feasible.</p>");
        return found + infeasible + Html.Paragraph(
            $"The run {run.StopReason}: {Format.Count(run.Generations, "generation")}, {Format.Count(run.Evaluations, "evaluation")}.") + odd;
    }

    public static Html Of(Problem problem) =>
        new Table($"{(problem.Goal == Goal.Minimize ? "Minimise" : "Maximise")} {(problem.Objectives.Length > 1 ? Format.Count(problem.Objectives.Length, "objective") : "f")} over {Format.Count(problem.Bounds.Count, "variable")}")
            .Column("variable", problem.Bounds.Select((_, variable) => Format.Variable(variable)))
            .Column("lower", problem.Bounds.Select(bounds => bounds.Lower))
            .Column("upper", problem.Bounds.Select(bounds => bounds.Upper))
            .ColumnIf(problem.Integers.Length > 0, "whole", problem.Bounds.Select((_, variable) => problem.Integers.Any(each => each.Variable == variable) ? "yes" : ""))
            .Markup() + (problem.Constraints.Length == 0 ? Html.Empty : Html.Paragraph($"Subject to {Format.Count(problem.Constraints.Length, "constraint")}."));
}
