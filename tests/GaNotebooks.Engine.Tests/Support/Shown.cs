using System.Globalization;
using System.Reflection;

namespace GaNotebooks.Engine.Tests;

/// <summary>Reads the steps of an explanation, which the engine gives only to the code that draws them.</summary>
internal static class Shown
{
    public static object Part(object whole, string name) =>
        whole.GetType().GetProperty(name, BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).GetValue(whole);

    /// <summary>Every step of one kind, however deep it lies.</summary>
    public static object[] Steps(Explanation explanation, string kind) =>
        [.. Within(explanation).Where(step => step.GetType().Name == kind)];

    /// <summary>These numbers of the first step of a kind, then those of the second, and so on.</summary>
    public static double[] Numbers(Explanation explanation, string kind, params string[] names) =>
    [
        .. Steps(explanation, kind)
            .SelectMany(step => names.Select(name => Convert.ToDouble(Part(step, name), CultureInfo.InvariantCulture))),
    ];

    public static FormattableString[] Notes(Explanation explanation) =>
        [.. Steps(explanation, "NoteStep").Select(step => (FormattableString)Part(step, "Sentence"))];

    private static IEnumerable<object> Within(object step) =>
        step is Explanation || step.GetType().GetProperty("Steps") is not null
        ? ((IEnumerable<object>)Part(step, "Steps")).SelectMany(inner => Within(inner).Prepend(inner))
        : [];
}
