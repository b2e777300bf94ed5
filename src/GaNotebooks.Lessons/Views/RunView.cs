namespace GaNotebooks.Lessons;

/// <summary>A problem and a run, each in a few lines.</summary>
internal static class RunView
{
    public static Html Of(Run run)
    {
        var odd = run.NaNCount + run.InfinityCount == 0 ? Html.Empty : Html.From(
            $"<p class=\"box noted\">The objective gave NaN {Format.Count(run.NaNCount, "time")} and an infinity {Format.Count(run.InfinityCount, "time")}. NaN loses to every number.</p>");
        return MembersView.Table([run.Best], "Best found").Markup() + Html.Paragraph(
            $"The run {run.StopReason}: {Format.Count(run.Generations, "generation")}, {Format.Count(run.Evaluations, "evaluation")}.") + odd;
    }

    public static Html Of(Problem problem) =>
        new Table($"{(problem.Goal == Goal.Minimize ? "Minimise" : "Maximise")} f over {Format.Count(problem.Bounds.Count, "variable")}")
            .Column("variable", problem.Bounds.Select((_, variable) => Format.Variable(variable)))
            .Column("lower", problem.Bounds.Select(bounds => bounds.Lower))
            .Column("upper", problem.Bounds.Select(bounds => bounds.Upper))
            .Markup();
}
