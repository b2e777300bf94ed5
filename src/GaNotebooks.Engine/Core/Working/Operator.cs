using System.Globalization;
using System.Reflection;

namespace GaNotebooks.Engine;

/// <summary>A part of an algorithm. One serves any number of runs at once, so it must hold only settings.</summary>
public abstract class Operator
{
    private const BindingFlags OwnFields = BindingFlags.Instance | BindingFlags.NonPublic | BindingFlags.Public;

    /// <summary>Its name and settings, as you would write them: each parameter of its constructor that it has kept.</summary>
    public override string ToString()
    {
        var parameters = GetType().GetConstructors().Select(each => each.GetParameters()).MaxBy(each => each.Length) ?? [];
        var settings =
            from parameter in parameters
            let value = FieldFor(parameter.Name!, GetType())?.GetValue(this)
            where value is not null
            select $"{parameter.Name}: {Describe(value)}";
        return $"{GetType().Name}({string.Join(", ", settings)})";
    }

    // The compiler keeps a parameter called eta in a field called <eta>P, and a property's value in <Eta>k__BackingField.
    private static FieldInfo? FieldFor(string name, Type? type) => type is null ? null
        : type.GetFields(OwnFields).FirstOrDefault(field =>
            field.Name.TrimStart('<', '_').Split('>')[0].Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? FieldFor(name, type.BaseType);

    private static string Describe(object? value) => value switch
    {
        bool truth => truth ? "true" : "false",
        Array items => $"[{string.Join(", ", items.Cast<object>().Select(Describe))}]",
        Delegate => "a function",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
