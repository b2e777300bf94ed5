using System.Text.Json;

namespace GaNotebooks.Grading.Tests;

/// <summary>A student's numbers for one question, and what they have written for its steps so far.</summary>
internal sealed class Sheet(JsonElement numbers)
{
    public Dictionary<string, object[]> Written { get; } = [];

    public double this[string name] => numbers.GetProperty(name).GetDouble();

    public T Given<T>(string name) => numbers.GetProperty(name).Deserialize<T>();

    public double[] List(string name) => Given<double[]>(name);

    public double[] Own(string step) => [.. Written[step].Cast<double>()];

    public string[] OwnBits(string step) => [.. Written[step].Cast<string>()];
}

/// <summary>How a student works one step, from the question's words and with nothing of the engine's.</summary>
/// <param name="Part">Its full name.</param>
/// <param name="Work">Gives a number or a list.</param>
/// <param name="Lazy">A made-up answer that would make the next steps easy.</param>
internal sealed record Step(string Part, Func<Sheet, object> Work, object Lazy = null)
{
    /// <summary>Whether its values are numbers of members or fronts.</summary>
    public bool Counts { get; init; }
}

/// <summary>Right and wrong ways to write one function.</summary>
internal sealed record Function(string Part, Delegate[] Right, Delegate[] Subtle, Delegate[] Lazy);

/// <summary>One of the course's assignments, as students would go about it.</summary>
internal sealed record Model(Step[] Steps, Function[] Functions);
