using System.Globalization;
using System.Text.Json;
using GaNotebooks.Common.Assignments;

namespace GaNotebooks.Lessons;

/// <summary>Answers on their way between processes, and whether they have the form that a part asks for.</summary>
internal static class AnswerValues
{
    private const int MostValues = 1000, MostCharacters = 20_000;

    public static JsonElement[] ToJson(object? value)
    {
        // An essay keeps its spaces.
        var items = value is object[] and [string text]
            ? (text.Trim() is { Length: > 0 } essay ? [essay] : [])
            : Flatten.Items(value);
        if (items.Length > MostValues || items.OfType<string>().Sum(each => each.Length) > MostCharacters)
        {
            throw new ArgumentException(
                Format.Text($"An answer may have {MostValues} values and {MostCharacters} characters at most. Shorten it."));
        }

        return [.. items.Select(item =>
            JsonSerializer.SerializeToElement(item is double number && !double.IsFinite(number) ? Format.Number(number) : item))];
    }

    public static object[] Items(JsonElement[]? values) => Flatten.Items((values ?? []).Take(MostValues).Select(Raw));

    public static string Shown(JsonElement[]? values) => Format.Value((values ?? []).Take(MostValues).Select(Raw), digits: 8);

    /// <summary>The items, or null if they do not fit the form. A number in quotes counts as that number.</summary>
    public static object[]? Fitting(JsonElement[]? values, PartForm form)
    {
        object[] items = [.. Items(values).Select(item =>
            form.Kind == PartKind.Numbers && item is string text
                && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : item)];
        return items.Length == form.Count && items.All(item =>
            form.Kind == PartKind.Numbers ? item is double number && double.IsFinite(number) : item is string)
            ? items
            : null;
    }

    /// <summary>The extra 1e-9 keeps rounding from failing an answer that is exactly the tolerance away.</summary>
    public static bool Same(object[] given, object[] right, double tolerance) => Flatten.Same(given, right, tolerance + 1e-9);

    private static object Raw(JsonElement value) =>
        value.ValueKind == JsonValueKind.Number && value.TryGetDouble(out var number) ? number : value.ToString();
}
