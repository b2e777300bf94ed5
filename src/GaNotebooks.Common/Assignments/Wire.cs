using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace GaNotebooks.Common.Assignments;

/// <summary>
/// The JSON in which the records of this folder pass between the tool and a kernel. Releases store those records and carry their
/// own copy of the kernel's side, so a record may gain optional members but must never lose or rename one.
/// </summary>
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
