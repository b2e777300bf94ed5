using System.Text.Json.Nodes;

namespace GaNotebooks.Running.Jupyter;

/// <summary>Completions, and the description of the name under the cursor.</summary>
internal static class CodeHelp
{
    public static async Task<object> CompleteAsync(EditorKernel kernel, JupyterMessage request)
    {
        var found = await AskAsync(kernel, request, "RequestCompletions", "CompletionsProduced");
        var end = Cursor(request);
        var typed = request.Code[..end].Reverse().TakeWhile(letter => char.IsLetterOrDigit(letter) || letter == '_').Count();
        var prefix = request.Code[(end - typed)..end];
        var matches = (found?["completions"] as JsonArray ?? [])
            .Select(completion => completion?["filterText"]?.ToString() ?? "")
            .Where(match => match.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
            .Distinct();
        var cursor = request.Code[..end].EnumerateRunes().Count();
        return new { status = "ok", matches, cursor_start = cursor - typed, cursor_end = cursor, metadata = new JsonObject() };
    }

    public static async Task<object> InspectAsync(EditorKernel kernel, JupyterMessage request)
    {
        var found = await AskAsync(kernel, request, "RequestHoverText", "HoverTextProduced");
        var text = string.Join("\n\n", (found?["content"] as JsonArray ?? []).Select(part => part?["value"]?.ToString()));
        var data = text.Length > 0 ? new JsonObject { ["text/plain"] = text } : [];
        return new { status = "ok", found = text.Length > 0, data, metadata = new JsonObject() };
    }

    private static Task<JsonNode?> AskAsync(EditorKernel kernel, JupyterMessage request, string commandType, string eventType)
    {
        var lines = request.Code[..Cursor(request)].Split('\n');
        var linePosition = new { line = lines.Length - 1, character = lines[^1].Length };
        return kernel.AskAsync(
            commandType, new { code = request.Code, linePosition, targetKernelName = request.KernelName }, eventType);
    }

    // Jupyter counts whole characters, where .NET counts an emoji as two.
    private static int Cursor(JupyterMessage request) =>
        request.Code.EnumerateRunes().Take((int?)request.Content["cursor_pos"] ?? 0).Sum(rune => rune.Utf16SequenceLength);
}
