using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace GaNotebooks.Lessons;

/// <summary>The examples in data/lectures, which the build puts inside this DLL.</summary>
internal static class Catalogue
{
    private const int FormatVersion = 1;
    private static readonly Lazy<Example[]> Loaded = new(Load);

    public static IReadOnlyList<Example> Examples => Loaded.Value;

    public static Example Find(string id) => Examples.FirstOrDefault(example => example.Id == id) ?? throw new ArgumentException(
        $"No example is called \"{id}\". There are: {string.Join(", ", Examples.Select(example => example.Id))}.", nameof(id));

    /// <summary>The values in a list such as "(1.5, -2), (3, 4)", without the brackets.</summary>
    public static string[] Tokens(string values) =>
        [.. values.Split(',').Select(token => string.Concat(token.Where(character => character is not (' ' or '(' or ')'))))];

    private static Example[] Load()
    {
        var sources = Read("data/sources.json", DataJson.Default.SourceFile).Sources;
        return [.. typeof(Catalogue).Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith("data/lectures/", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .SelectMany(name => Read(name, DataJson.Default.ExampleFile).Examples)
            .Select(example => example with { Source = sources[example.Id.Split('.')[0]] })];
    }

    private static T Read<T>(string name, JsonTypeInfo<T> shape)
        where T : DataFile
    {
        using var stream = typeof(Catalogue).Assembly.GetManifestResourceStream(name)!;
        return JsonSerializer.Deserialize(stream, shape) is { FormatVersion: FormatVersion } file
            ? file
            : throw new InvalidDataException($"{name} must have \"formatVersion\": 1.");
    }
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    UseStringEnumConverter = true,
    RespectRequiredConstructorParameters = true,
    UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow)]
[JsonSerializable(typeof(ExampleFile))]
[JsonSerializable(typeof(SourceFile))]
internal sealed partial class DataJson : JsonSerializerContext;
