using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

// What the tool and a kernel say to each other. This file is compiled into both sides. Releases store these records, and
// carry their own copy of this library: add optional members only.
namespace GaNotebooks.Assignments;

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

/// <summary>What a student's process sends: an answer, or the outcome of one call of a function.</summary>
internal sealed record Reply(string Part)
{
    public JsonElement[]? Values { get; init; }

    public bool IsFunction { get; init; }

    public string? Error { get; init; }

    public bool UsedEngine { get; init; }
}

/// <summary>All that was collected for one part. <see cref="Fault"/> says what stopped the rest.</summary>
internal sealed record Response(Reply? Answer = null, string? Fault = null)
{
    public Reply[] Visible { get; init; } = [];

    public Reply[] Hidden { get; init; } = [];
}

internal sealed record MarkingJob(string Seed, Dictionary<string, Response> Responses);

/// <summary>One part's mark. Nothing in it gives away a right answer or a hidden case.</summary>
internal sealed record PartMark(string Name, double Earned, double Marks, string Answer, string Comment)
{
    public string? Slip { get; init; }

    public bool IsEssay { get; init; }

    public bool AwaitsReader { get; init; }
}

internal sealed record Marked(Variant Variant, PartMark[] Parts);

internal static class Wire
{
    public const int FormsVersion = 1;
    public const string ReplyType = "text/x-ga-reply";

    public static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        RespectNullableAnnotations = true,
    };

    public static string Write<T>(T value) => JsonSerializer.Serialize(value, Options);

    public static T Read<T>(string json) =>
        JsonSerializer.Deserialize<T>(json, Options) ?? throw new JsonException("It is null.");
}
