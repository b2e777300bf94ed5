using System.Text.Json;
using System.Text.Json.Nodes;
using GaNotebooks.Running.Files;
using GaNotebooks.Running.Kernels;

namespace GaNotebooks.Running.Setup;

/// <summary>The file that tells Jupyter, and VS Code's Jupyter extension, how to start the kernel that lessons name.</summary>
internal static class JupyterKernel
{
    /// <summary>Without it the kernel listens on every network interface.</summary>
    private const string LoopbackOnly = "--http-local-only";

    private const string Maker = "ga-notebooks";

    public static string SpecPath => Path.GetFullPath(Path.Combine(DataFolder, "kernels", ".net-csharp", "kernel.json"));

    private static string DataFolder =>
        Environment.GetEnvironmentVariable("JUPYTER_DATA_DIR") is { Length: > 0 } chosen ? chosen
        : OperatingSystem.IsMacOS() ? Path.Combine(Folder(Environment.SpecialFolder.UserProfile), "Library", "Jupyter")
        : OperatingSystem.IsWindows() ? Path.Combine(Folder(Environment.SpecialFolder.ApplicationData), "jupyter")
        : Path.Combine(Folder(Environment.SpecialFolder.LocalApplicationData), "jupyter");

    /// <summary>Returns where another maker's registration was saved, if there was one.</summary>
    public static string? Register(KernelTool kernel)
    {
        string? backup = null;
        if (File.Exists(SpecPath) && Read()?["metadata"]?[Maker] is null)
        {
            backup = Enumerable.Range(1, int.MaxValue).Select(copy => $"{SpecPath}.before-{copy}")
                .First(path => !File.Exists(path));
            File.Copy(SpecPath, backup);
        }

        string[] start =
            [Programs.Dotnet, kernel.Assembly, "jupyter", "--default-kernel", "csharp", LoopbackOnly, "{connection_file}"];
        var spec = new Dictionary<string, object>
        {
            ["argv"] = start,
            ["display_name"] = ".NET (C#)",
            ["language"] = "C#",
            ["env"] = KernelTool.Settings.Where(setting => setting.Key.StartsWith("DOTNET_INTERACTIVE", StringComparison.Ordinal))
                .ToDictionary(),
            ["metadata"] = new Dictionary<string, int> { [Maker] = 1 },
        };
        AtomicFile.Write(SpecPath, JsonSerializer.SerializeToUtf8Bytes(spec, JsonSerializerOptions.Web));
        return backup;
    }

    /// <summary>What is wrong with the registration, or null.</summary>
    public static string? Fault()
    {
        if (!File.Exists(SpecPath))
        {
            return "The kernel is not registered.";
        }

        string[] start = [.. (Read()?["argv"] as JsonArray ?? []).Select(word => word?.ToString() ?? "")];
        return start.Length < 2 ? $"{SpecPath} cannot be read."
            : !start.Contains(LoopbackOnly) ? "The registered kernel listens on every network interface."
            : start[..2].FirstOrDefault(path => Path.IsPathRooted(path) && !File.Exists(path)) is { } gone ? $"{gone} has gone."
            : null;
    }

    private static JsonObject? Read()
    {
        try
        {
            return JsonNode.Parse(TextDecoding.Decode(File.ReadAllBytes(SpecPath))) is JsonObject spec
                && spec["metadata"] is null or JsonObject ? spec : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static string Folder(Environment.SpecialFolder folder) =>
        Environment.GetFolderPath(folder, Environment.SpecialFolderOption.DoNotVerify);
}
