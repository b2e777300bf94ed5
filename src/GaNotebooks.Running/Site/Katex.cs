using GaNotebooks.Running.Files;

namespace GaNotebooks.Running.Site;

/// <summary>The formula typesetter in third-party/katex, which the build puts inside this DLL.</summary>
internal static class Katex
{
    private const string Folder = "katex/";

    /// <summary>Its script, style sheet, fonts and licence, by their paths in a site's assets.</summary>
    public static IEnumerable<(string Name, byte[] Content)> Files() =>
        from name in typeof(Katex).Assembly.GetManifestResourceNames().Order(StringComparer.Ordinal)
        where name.StartsWith(Folder, StringComparison.Ordinal)
        select (name, Resources.Read(typeof(Katex), name));
}
