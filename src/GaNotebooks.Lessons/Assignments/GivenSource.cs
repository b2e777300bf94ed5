using System.Globalization;
using System.Text.Json;
using GaNotebooks.Common.Assignments;

namespace GaNotebooks.Lessons;

/// <summary>Writes a student's numbers as the C# that declares them.</summary>
internal static class GivenSource
{
    private static readonly Dictionary<Type, string> Keywords = new()
    {
        [typeof(int)] = "int",
        [typeof(double)] = "double",
        [typeof(string)] = "string",
        [typeof(bool)] = "bool",
    };

    /// <summary>The declaration, or null for a question that has no numbers.</summary>
    public static string? Of(string name, object given) => given.GetType().GetProperties() is { Length: > 0 } properties
        ? CellCode.DeclareGivens(name, properties.Select(property => (property.Name, Literal(property.GetValue(given), true))))
        : null;

    /// <summary>An expression of the same anonymous type that holds no value.</summary>
    public static string Shape(object given) => "new { " + string.Join(", ", given.GetType().GetProperties().Select(property =>
        $"{property.Name} = default({TypeName(property.GetValue(given)!.GetType())})")) + " }";

    public static string TypeName(Type type) => type.IsSZArray ? TypeName(type.GetElementType()!) + "[]"
        : Keywords.GetValueOrDefault(type) ?? throw new ArgumentException(
            $"A {type.Name} cannot be given to a student. Use int, double, bool, string or arrays of them.");

    public static string Literal(object? value, bool needsType) => value switch
    {
        null => throw new ArgumentException("One of a question's numbers is null. Give it a value."),
        double number when !double.IsFinite(number) =>
            throw new ArgumentException("One of a question's numbers is NaN or infinite."),
        double number => number.ToString(needsType && double.IsInteger(number) ? "0.0" : "R", CultureInfo.InvariantCulture),
        Array items when needsType => $"new {TypeName(items.GetType())} {{ {Items(items)} }}",
        Array items => $"[{Items(items)}]",
        _ when TypeName(value.GetType()) == "string" =>
            JsonSerializer.Serialize(value).Replace(";", "\\u003B", StringComparison.Ordinal),
        _ => JsonSerializer.Serialize(value),
    };

    private static string Items(Array items) => string.Join(", ", items.Cast<object?>().Select(item => Literal(item, false)));
}
