using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace GaNotebooks.Grading.Tests;

/// <summary>Turns a way of working into the responses that a student's kernel would send.</summary>
internal static class MadeUpWork
{
    /// <param name="model">The steps to work.</param>
    /// <param name="variant">The student's numbers.</param>
    /// <param name="carry">Changes a step's values before the student goes on from them.</param>
    /// <param name="write">Changes them only as they are written down.</param>
    public static Dictionary<string, Response> Steps(
        Model model, Variant variant, Func<Step, object[], object[]> carry, Func<Step, object[], object[]> write = null)
    {
        var sheets = variant.Questions.Where(question => question.Numbers is not null)
            .ToDictionary(question => question.Name, question => new Sheet(question.Numbers.Value));
        return model.Steps.ToDictionary(step => step.Part, step =>
        {
            var (sheet, name) = (sheets[step.Part.Split('.')[0]], step.Part.Split('.')[1]);
            var values = sheet.Written[name] = carry(step, Items(step.Work(sheet)));
            return new Response(new(step.Part) { Values = Json(write?.Invoke(step, values) ?? values) });
        });
    }

    public static Dictionary<string, Response> Function(string part, Delegate function, Variant variant)
    {
        Reply Call(JsonElement[] arguments)
        {
            try
            {
                var types = function.Method.GetParameters().Select(parameter => parameter.ParameterType);
                return new(part)
                {
                    Values =
                    Json(Items(function.DynamicInvoke([.. arguments.Zip(types, (value, type) => value.Deserialize(type))])))
                };
            }
            catch (TargetInvocationException)
            {
                return new(part) { Error = "It threw." };
            }
        }

        return new()
        {
            [part] = new(new(part) { IsFunction = true })
            {
                Visible = [.. variant.Parts.First(each => each.Name == part).Cases.Select(each => Call(each.Arguments))],
                Hidden = [.. variant.HiddenArguments[part].Select(Call)],
            },
        };
    }

    public static object[] Items(object value) => value switch
    {
        string text => [text],
        ITuple tuple => [.. Enumerable.Range(0, tuple.Length).SelectMany(place => Items(tuple[place]))],
        IEnumerable list => [.. list.Cast<object>().SelectMany(Items)],
        _ => [Convert.ToDouble(value, CultureInfo.InvariantCulture)],
    };

    public static object[] Each(object[] values, Func<double, double> change) =>
        [.. values.Select(value => value is double number ? change(number) : value)];

    private static JsonElement[] Json(object[] values) => [.. values.Select(value => JsonSerializer.SerializeToElement(value))];
}
