using System.Globalization;
using System.Text.Json;
using GaNotebooks.Common.Assignments;

namespace GaNotebooks.Lessons;

/// <summary>Whether an answer has the form that its part asks for, and if not, why.</summary>
internal static class AnswerForm
{
    /// <summary>The items, or null if they do not fit. A number in quotes counts as that number.</summary>
    public static object[]? Fitting(Reply answer, PartForm form) =>
        Items(answer, form) is var items && items.Length == form.Count && items.All(item => Suits(item, form)) ? items : null;

    /// <summary>Whether several values were written inside one pair of quotes.</summary>
    public static bool IsOneString(Reply answer, PartForm form) => form.Count > 1 && OnlyText(answer) is not null;

    /// <summary>What is wrong with an answer that does not fit, and what is wanted.</summary>
    public static string Fault(Reply answer, PartForm form)
    {
        var items = Items(answer, form);
        var cause = form.Kind switch
        {
            PartKind.Function => "You gave a value. Give the function's name, without brackets or quotes.",
            _ when answer.IsFunction => "You gave a function. Call it, or give its result.",
            PartKind.Texts when items.Any(item => item is double) => "Without quotes a bit string is read as a number.",
            PartKind.Numbers when items.FirstOrDefault(item => !Suits(item, form)) is { } misfit =>
                $"\"{Format.Value(misfit)}\" is not a finite number. Leave out quotes and units, and write a decimal point.",
            _ when OnlyText(answer) is not null && items.Length > 1 =>
                Format.Text($"You wrote {items.Length} values inside one pair of quotes."),
            PartKind.Numbers when items.Length > form.Count && items.Length <= 2 * form.Count
                && AnswerValues.PlacesIn(items) == 0 =>
                Format.Text($"You gave {items.Length} values. A comma separates two, so write decimals with a point."),
            _ => $"You gave {Format.Count(items.Length, "value")}.",
        };
        return $"{cause} This part wants {form.Wanted}.";
    }

    private static object[] Items(Reply answer, PartForm form)
    {
        // Spaces may stand inside one bit string, so there they separate values only if nothing else does.
        var items = OnlyText(answer) is not { } text ? AnswerValues.Items(answer.Values)
            : form is { Kind: PartKind.Texts, Count: 1 } ? Flatten.Items(text)
            : Flatten.Items(text.Split(
                form.Kind == PartKind.Texts && text.Contains(',') ? [','] : [.. ",;()[]{} \t\n"],
                StringSplitOptions.RemoveEmptyEntries));
        return [.. items.Select(item => form.Kind == PartKind.Numbers && item is string word
            && double.TryParse(word.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                ? number
                : item)];
    }

    private static string? OnlyText(Reply answer) =>
        answer.Values is [{ ValueKind: JsonValueKind.String } only] ? only.GetString() : null;

    private static bool Suits(object item, PartForm form) =>
        form.Kind == PartKind.Numbers ? item is double number && double.IsFinite(number) : item is string;
}
