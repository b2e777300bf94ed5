using GaNotebooks.Common.Assignments;

namespace GaNotebooks.Lessons;

/// <summary>A point, which the grader evaluates for itself.</summary>
internal sealed class ExperimentPart(PartLabel label, Problem problem, double target) : Part(label)
{
    public override PartForm Form => NewForm(PartKind.Numbers, Wanted) with { Count = problem.Bounds.Count };

    public Problem Problem => problem;

    private string Wanted => $"a point of {Format.Count(problem.Bounds.Count, "number")} "
        + $"with f {(problem.Goal == Goal.Minimize ? "≤" : "≥")} {Format.Number(target, 8)}";

    protected override PartMark Judge(Response response, FollowThrough own, PartMark blank)
    {
        if (AnswerForm.Fitting(response.Answer!, Form)?.Cast<double>().ToArray() is not { } point)
        {
            return Misshapen(response, blank);
        }

        if (point.Zip(problem.Bounds).Any(pair => pair.Second.Clip(pair.First) != pair.First))
        {
            return Slipped("Your point lies outside the bounds.");
        }

        double value;
        try
        {
            value = problem.Evaluate(point);
            if (problem.Violation(point) > 0)
            {
                return Slipped("Your point breaks a constraint. If you typed it, give all its digits.");
            }
        }
        catch (Exception)
        {
            // One odd point must not stop the marking of a class.
            return Slipped("The objective cannot be evaluated at your point.");
        }

        var found = $"At your point f = {Format.Number(value, 8)}";
        return (problem.Goal == Goal.Minimize ? value <= target : value >= target)
            ? Full(blank, found + ", which meets the target.")
            : blank with { Comment = $"{found}, which misses the target of {Format.Number(target, 8)}." };

        PartMark Slipped(string slip) => Partial(blank, 0, "", slip);
    }
}
