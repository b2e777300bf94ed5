using GaNotebooks.Common.Assignments;

namespace GaNotebooks.Lessons;

/// <summary>A value, marked against the right one and then against what the student's own earlier steps lead to.</summary>
internal sealed class StepPart(PartLabel label, Func<EarlierSteps, object> answer, double tolerance) : Part(label)
{
    private EarlierSteps rightSteps = new();
    private object[] right = [];

    public List<(string Message, Func<EarlierSteps, object> Answer)> Slips { get; } = [];

    public override PartForm Form => (right[0] is string
        ? NewForm(PartKind.Texts, Format.Count(right.Length,
            right.All(item => ((string)item).All(char.IsAsciiDigit)) ? "bit string" : "word") + " in quotes")
        : NewForm(PartKind.Numbers, tolerance == 0 ? Format.Count(
            right.Length, "whole number") : Format.Text($"{Format.Count(right.Length, "number")}, to within {tolerance}")))
        with
    { Count = right.Length };

    public override string? Prepare(EarlierSteps right)
    {
        (rightSteps, this.right) = (right, Flatten.Items(answer(right)));
        var name = $"{Label.Question}.{Label.Name}";
        if (this.right.DistinctBy(item => item.GetType()).Count() != 1)
        {
            throw new InvalidOperationException(
                $"The answer to {name} must be numbers or text, and not both or nothing. Split it into two steps.");
        }

        if (tolerance == 0 && this.right.OfType<double>().Any(number => Math.Abs(number - Math.Round(number)) > 1e-9))
        {
            throw new InvalidOperationException($"The answer to {name} is not whole. Give the step a tolerance.");
        }

        right.Set(Label.Name, this.right);
        return this.right.OfType<double>().Any(number => !double.IsFinite(number)) ? $"an answer to {name} that is not finite"
            : Slips.Where(slip => AnswerValues.Same(Flatten.Items(slip.Answer(right)), this.right, 2 * tolerance))
                .Select(slip => $"the slip \"{slip.Message}\", which gives the right answer to {name}").FirstOrDefault();
    }

    protected override PartMark Judge(Response response, EarlierSteps own, PartMark blank)
    {
        var given = AnswerValues.Fitting(response.Answer!.Values, Form);
        if (given is null)
        {
            return Misshapen(blank);
        }

        var slip = Slips.FirstOrDefault(slip => Gives(slip.Answer, rightSteps) || Gives(slip.Answer, own)).Message;
        var mark = AnswerValues.Same(given, right, tolerance) ? Full(blank, "Right.")
            : Gives(answer, own) ? Full(blank, "It follows correctly from your earlier answers, so it earns its marks.")
            : blank with { Comment = slip ?? "Not right, and not one of the usual slips.", Slip = slip };
        own.Set(Label.Name, given);
        return mark;

        bool Gives(Func<EarlierSteps, object> formula, EarlierSteps earlier)
        {
            try
            {
                return AnswerValues.Same(given, Flatten.Items(formula(earlier)), tolerance);
            }
            catch (Exception)
            {
                // Nothing follows from an impossible earlier answer, such as a member who does not exist.
                return false;
            }
        }
    }
}
