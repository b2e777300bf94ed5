using GaNotebooks.Common.Assignments;

namespace GaNotebooks.Lessons;

/// <summary>What a student can check before handing in.</summary>
internal static class FormCheck
{
    public static Table Of(string json)
    {
        var forms = Wire.Read<Forms>(json);
        if (forms.Version > Wire.FormsVersion)
        {
            throw new InvalidOperationException(
                "This assignment was released with a newer course than yours. Update your copy of the course.");
        }

        var strays = Assignment.Answers.Keys.Except(forms.Parts.Select(part => part.Name)).ToArray();
        return new Table("Before you hand in. This checks the form, not whether a value is right.")
            .Column("part", forms.Parts.Select(part => part.Name).Concat(strays))
            .Column("marks", forms.Parts.Select(part => part.Marks).Concat(strays.Select(_ => 0.0)))
            .Column(
                "state", forms.Parts.Select(State).Concat(strays.Select(_ => "✗ No part has this name. Check its spelling.")));
    }

    private static string State(PartForm form) => (form.Kind, Assignment.Answers.GetValueOrDefault(form.Name)) switch
    {
        (_, null) => $"Not answered. It wants {form.Wanted}.",
        (PartKind.Function, { IsFunction: true }) => Trials(form),
        (PartKind.Essay, { Values: { } essay }) => $"✓ {Format.Count(WordsIn(AnswerValues.Shown(essay)), "word")}.",
        (PartKind.Numbers or PartKind.Texts, var answer) when AnswerValues.Fitting(answer.Values, form) is not null =>
            $"✓ The form is right: {AnswerValues.Shown(answer.Values)}",
        _ => $"✗ It wants {form.Wanted}.",
    };

    private static string Trials(PartForm form)
    {
        foreach (var visible in form.Cases ?? [])
        {
            var reply = FunctionCall.Try(form.Name, visible.Arguments);
            if (reply.UsedEngine)
            {
                return $"✗ {FunctionPart.Delegated}{CallIn(Assignment.Functions[form.Name])}";
            }

            if (!FunctionCall.Passes(reply, visible.Result, form.Tolerance))
            {
                return "✗ " + FunctionCall.Describe(reply, visible);
            }
        }

        return "✓ The visible cases pass. The grader also tries hidden ones.";
    }

    private static string CallIn(Delegate function) =>
        EngineCallSearch.In(function) is { } call ? $" It can reach {call.DeclaringType?.Name}.{call.Name}." : "";

    private static int WordsIn(string essay) => essay.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Length;
}
