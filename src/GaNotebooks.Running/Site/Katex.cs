using System.Diagnostics;
using System.Formats.Tar;
using System.IO.Compression;
using System.Security.Cryptography;
using GaNotebooks.Running.Files;

namespace GaNotebooks.Running.Site;

/// <summary>The pinned KaTeX. NuGet has none, so npm fetches it, once.</summary>
internal static class Katex
{
    public const string Version = "0.19.1";
    private const string Sha512 = "jG8uKntjSEcm2EpQOh0XturpPuuC9r3Sq5HLHdsFdWZT27E672SF19QEi+of0/YeOy15lDgRhKvr5614uRrEfA==";
    private const string ArchiveName = $"katex-{Version}.tgz";

    /// <summary>The files that a site needs, by their paths in KaTeX's folder; none where it cannot be had.</summary>
    public static async Task<Dictionary<string, byte[]>> GetAsync(
        string cache, Action<string> note, CancellationToken cancellation)
    {
        var path = Path.Combine(cache, ArchiveName);
        try
        {
            if (!IsGenuine(path))
            {
                AtomicFile.Write(path, await FetchAsync(cancellation));
            }

            return Unpack(path);
        }
        catch (Exception error) when (ProblemException.Covers(error))
        {
            note($"The site shows formulas as TeX, because KaTeX could not be had. {error.Message}");
            return [];
        }
    }

    private static bool IsGenuine(string path) =>
        File.Exists(path) && Convert.ToBase64String(SHA512.HashData(File.ReadAllBytes(path))) == Sha512;

    private static async Task<byte[]> FetchAsync(CancellationToken cancellation)
    {
        var npm = Programs.OnPath("npm") ?? throw new ProblemException("Install npm, which comes with Node.js, and run again.");
        var folder = Directory.CreateTempSubdirectory("ga-notebooks-").FullName;
        try
        {
            var pack =
                new ProcessStartInfo(npm, ["pack", $"katex@{Version}", "--ignore-scripts", "--fetch-retries=0", "--silent"])
                {
                    WorkingDirectory = folder,
                };
            var (exitCode, _) = await Programs.RunAsync(pack, TimeSpan.FromSeconds(60), cancellation);
            var path = Path.Combine(folder, ArchiveName);
            return exitCode != 0 ? throw new ProblemException(
                $"'npm pack katex@{Version}' failed. Run again when you are online.")
                : IsGenuine(path) ? await File.ReadAllBytesAsync(path, cancellation)
                : throw new ProblemException("What npm fetched does not have the pinned hash.");
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static Dictionary<string, byte[]> Unpack(string path)
    {
        var files = new Dictionary<string, byte[]>();
        using var archive = new TarReader(new GZipStream(File.OpenRead(path), CompressionMode.Decompress));
        while (archive.GetNextEntry() is { } entry)
        {
            var name = entry.Name.Replace("package/", "", StringComparison.Ordinal)
                .Replace("dist/", "", StringComparison.Ordinal);
            if (name is "katex.min.js" or "katex.min.css" or "LICENSE" || name.EndsWith(".woff2", StringComparison.Ordinal))
            {
                using var content = new MemoryStream();
                entry.DataStream!.CopyTo(content);
                files[name] = content.ToArray();
            }
        }

        return files;
    }
}
