using System.Text.Json.Nodes;

namespace GaNotebooks.Running.Notebooks;

/// <summary>One of nbformat's four kinds of cell output.</summary>
internal abstract record Output
{
    public abstract JsonObject ToJson(int? executionCount);

    public static Output FromJson(JsonObject json) => (string?)json["output_type"] switch
    {
        "stream" => new StreamOutput((string?)json["name"] ?? "stdout", JupyterJson.Text(json["text"])),
        "error" => new ErrorOutput((string?)json["ename"] ?? "Error", (string?)json["evalue"] ?? ""),
        var type => new DisplayOutput(
            (json["data"]?.AsObject() ?? []).ToDictionary(
                entry => entry.Key,
                entry => DisplayOutput.IsJson(entry.Key) ? entry.Value?.ToJsonString() ?? "null" : JupyterJson.Text(entry.Value)),
            IsResult: type == "execute_result"),
    };
}

/// <summary>Text written to <c>stdout</c> or <c>stderr</c>.</summary>
internal sealed record StreamOutput(string Name, string Text) : Output
{
    public override JsonObject ToJson(int? executionCount) =>
        new() { ["output_type"] = "stream", ["name"] = Name, ["text"] = JupyterJson.Lines(Text) };
}

internal sealed record ErrorOutput(string Name, string Message) : Output
{
    public override JsonObject ToJson(int? executionCount) =>
        new() { ["output_type"] = "error", ["ename"] = Name, ["evalue"] = Message, ["traceback"] = new JsonArray(Message) };
}

/// <summary>A displayed value, by MIME type. It is the result when it is the value of the cell's last expression.</summary>
internal sealed record DisplayOutput(IReadOnlyDictionary<string, string> Data, bool IsResult = false) : Output
{
    public string? Html => Data.GetValueOrDefault("text/html");

    public static bool IsJson(string mimeType) =>
        mimeType == "application/json" || mimeType.EndsWith("+json", StringComparison.Ordinal);

    public DisplayOutput WithHtml(string html) =>
        this with { Data = new Dictionary<string, string>(Data) { ["text/html"] = html } };

    public override JsonObject ToJson(int? executionCount)
    {
        var json = new JsonObject
        {
            ["output_type"] = IsResult ? "execute_result" : "display_data",
            ["data"] = new JsonObject(Data.Select(entry => KeyValuePair.Create(entry.Key, Stored(entry.Key, entry.Value)))),
            ["metadata"] = new JsonObject(),
        };
        if (IsResult)
        {
            json["execution_count"] = executionCount;
        }

        return json;
    }

    private static JsonNode? Stored(string mimeType, string value) =>
        IsJson(mimeType) ? JupyterJson.ValueOrText(value)
        : mimeType.StartsWith("text/", StringComparison.Ordinal) || mimeType == "image/svg+xml" ? JupyterJson.Lines(value)
        : value;
}
