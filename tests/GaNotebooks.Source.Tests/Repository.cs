namespace GaNotebooks.Source.Tests;

/// <summary>The checkout in which these tests were built.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    /// <summary>Such as "debug": the name of each project's folder under artifacts/bin and artifacts/obj.</summary>
    public static string Configuration { get; } = new DirectoryInfo(AppContext.BaseDirectory).Name;

    /// <summary>Paths from the root, with forward slashes.</summary>
    public static IEnumerable<string> CSharpFilesIn(string folder) =>
        Directory.GetFiles(PathOf(folder), "*.cs", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Root, path).Replace('\\', '/')).Order(StringComparer.Ordinal);

    public static string PathOf(string name) => Path.Combine(Root, name);

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "GaNotebooks.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}
