using System.Text.Json;
using System.Text.Json.Serialization;

namespace GaNotebooks.Common.Assignments;

internal enum PartKind
{
    Numbers,
    Texts,
    Function,
    Essay,
}

/// <summary>What a student may know of one part. Values are JSON numbers and strings.</summary>
internal sealed record PartForm(string Name, PartKind Kind, double Marks, string Wanted)
{
    public int Count { get; init; }

    public double Tolerance { get; init; }

    public VisibleCase[]? Cases { get; init; }
}

internal sealed record VisibleCase(JsonElement[] Arguments, JsonElement[] Result);

/// <summary>The argument of a student's check cell.</summary>
internal sealed record Forms(int Version, PartForm[] Parts);

/// <param name="Name">Also the name of the variable that holds its numbers.</param>
/// <param name="Givens">The C# statement that declares those numbers, if there are any.</param>
/// <param name="Parts">What is asked.</param>
internal sealed record QuestionSheet(string Name, string? Givens, PartForm[] Parts);

/// <summary>One student's assignment. It holds the arguments of hidden cases, and no right answers to anything hidden.</summary>
internal sealed record Variant(QuestionSheet[] Questions, Dictionary<string, JsonElement[][]> HiddenArguments)
{
    [JsonIgnore]
    public IEnumerable<PartForm> Parts => Questions.SelectMany(question => question.Parts);
}
