using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.DotNet.Interactive.Documents;

namespace GaNotebooks.Running.Notebooks;

/// <summary>Reads .NET Interactive's own format: plain text, with a line such as <c>#!csharp</c> before each cell.</summary>
internal static class Dib
{
    // These start a cell even where no #!meta section lists them.
    private static readonly string[] OtherLanguages = ["html", "http", "javascript", "kql", "mermaid", "sql", "value"];

    public static bool IsNameOf(string path) => path.EndsWith(".dib", StringComparison.OrdinalIgnoreCase);

    public static Notebook Parse(string text)
    {
        if (!text.Split('\n').Any(line => line.StartsWith("#!", StringComparison.Ordinal)))
        {
            throw new ProblemException(
                "It is not a notebook: a .dib file has lines such as #!csharp. Save it again from VS Code.");
        }

        try
        {
            return new([.. CodeSubmission.Parse(text.WithUnixLines(), Languages()).Elements.Select(CellOf)]);
        }
        catch (Exception error) when (error is JsonException or ArgumentException or InvalidOperationException)
        {
            throw new ProblemException("Its #!meta section is damaged. Save it again from VS Code.", error);
        }
    }

    // Made afresh each time, because the parser adds the file's own languages to it.
    private static KernelInfoCollection Languages()
    {
        KernelInfoCollection languages =
        [
            new("csharp", aliases: ["c#", "cs"]), new("fsharp", aliases: ["f#", "fs"]),
            new("markdown", aliases: ["md"]), new("pwsh"), .. OtherLanguages.Select(name => new KernelInfo(name)),
        ];
        languages.DefaultKernelName = "csharp";
        return languages;
    }

    private static Cell CellOf(InteractiveDocumentElement element) => element.KernelName switch
    {
        "markdown" => new(CellKind.Markdown, element.Contents),
        null or "csharp" => new(CellKind.Code, element.Contents),
        var language => new(CellKind.Code, element.Contents)
        {
            Metadata = new() { ["polyglot_notebook"] = new JsonObject { ["kernelName"] = language } },
        },
    };
}
