using System.Security.Cryptography;
using System.Text.Json;
using GaNotebooks.Running.Files;

namespace GaNotebooks.Running.Site;

/// <summary>The folder a site is written to. It lists what it wrote there, and replaces or removes nothing else.</summary>
internal sealed class SiteFolder(string folder)
{
    private const int FormatVersion = 1;
    private const string Cure = "Move it, or choose another folder with --out.";

    public string Index => Path.Combine(folder, "index.html");

    private string ListPath => Path.Combine(folder, ".ga-notebooks-site.json");

    /// <summary>Refuses a folder that is plainly someone else's, before a long run is spent on it.</summary>
    public void CheckUsable()
    {
        if (File.Exists(folder))
        {
            throw new ProblemException($"{folder} is a file, and the site needs a folder. {Cure}");
        }

        RefuseUnlessOurs(["index.html"], ReadList());
    }

    public void Write(IReadOnlyDictionary<string, byte[]> files)
    {
        var before = ReadList();
        var after = files.Select(file => new Entry(file.Key, Hash(file.Value))).ToHashSet();
        var changed = after.Where(entry => OnDisk(entry.Name) != entry).Select(entry => entry.Name).ToList();
        RefuseUnlessOurs(changed, before);

        // Old and new are both listed while they are mixed, so that an interrupted write can be taken up again.
        WriteList(before.Union(after));
        foreach (var name in changed)
        {
            AtomicFile.Write(Path.Combine(folder, name), files[name]);
        }

        foreach (var entry in before.Where(entry => !files.ContainsKey(entry.Name) && OnDisk(entry.Name) == entry))
        {
            File.Delete(Path.Combine(folder, entry.Name));
        }

        WriteList(after);
    }

    private static string Hash(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    private static bool IsInside(string? name) =>
        name is not null && !Path.IsPathRooted(name) && !name.Split('/', '\\').Contains("..");

    private Entry? OnDisk(string name) =>
        Path.Combine(folder, name) is var path && File.Exists(path) ? new Entry(name, Hash(File.ReadAllBytes(path))) : null;

    private void RefuseUnlessOurs(IEnumerable<string> names, HashSet<Entry> ours)
    {
        if (names.FirstOrDefault(name => OnDisk(name) is { } entry && !ours.Contains(entry)) is { } foreign)
        {
            throw new ProblemException(
                $"The site would replace {Path.Combine(folder, foreign)}, which it did not write or you have edited. {Cure}");
        }
    }

    private HashSet<Entry> ReadList()
    {
        try
        {
            var list = File.Exists(ListPath)
                ? JsonSerializer.Deserialize<FileList>(File.ReadAllBytes(ListPath), JsonSerializerOptions.Web)
                : null;
            return list is { Version: FormatVersion, Files: { } files } ? [.. files.Where(entry => IsInside(entry?.Name))] : [];
        }
        catch (JsonException)
        {
            // With no readable list, nothing in the folder is known to be ours.
            return [];
        }
    }

    private void WriteList(IEnumerable<Entry> entries) => AtomicFile.Write(
        ListPath, JsonSerializer.SerializeToUtf8Bytes(new FileList(FormatVersion, [.. entries]), JsonSerializerOptions.Web));

    private sealed record Entry(string Name, string Sha256);

    private sealed record FileList(int Version, Entry[]? Files);
}
