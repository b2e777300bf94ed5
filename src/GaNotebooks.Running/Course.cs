namespace GaNotebooks.Running;

/// <summary>Where things are in a course folder.</summary>
internal sealed record Course(string Root)
{
    public string Artifacts => Path.Combine(Root, "artifacts");

    /// <summary>What notebooks load.</summary>
    public string Engine => Path.Combine(Artifacts, "notebook");

    public string PlotlyScript => Path.Combine(Engine, "plotly.min.js");

    /// <summary>The course around the current folder, or else around the tool.</summary>
    public static Course Here => Around(Environment.CurrentDirectory, AppContext.BaseDirectory);

    public IReadOnlyList<string> Lessons => FilesIn(Path.Combine(Root, "notebooks"), "*.ipynb");

    public IReadOnlyList<string> Documents => FilesIn(Path.Combine(Root, "docs"), "*.md");

    /// <summary>The course around the first of these folders that lies in one; failing that, the first folder itself.</summary>
    public static Course Around(params string[] folders) => new(
        folders.SelectMany(Ancestors).FirstOrDefault(folder => File.Exists(Path.Combine(folder, "notebooks", "setup.csx")))
        ?? Path.GetFullPath(folders[0]));

    public string RequireEngine() => File.Exists(Path.Combine(Engine, "load.csx"))
        ? Engine
        : throw new ProblemException($"{Engine} has no engine. Run dotnet build in the course folder.");

    /// <summary>Where a notebook's kernel works: beside it, unless it needs a setup.csx that only the course has.</summary>
    public string WorkingFolder(string path, Notebooks.Notebook notebook)
    {
        var (own, lessons) = (Path.GetDirectoryName(path)!, Path.Combine(Root, "notebooks"));
        var needsSetup = notebook.Cells.Any(cell => cell.Source.Contains("#load \"setup.csx\"", StringComparison.Ordinal));
        return needsSetup && !File.Exists(Path.Combine(own, "setup.csx")) && Directory.Exists(lessons) ? lessons : own;
    }

    /// <summary>Full paths for files, folders and starts of lesson names such as <c>03</c>. None means every lesson.</summary>
    public IReadOnlyList<string> Find(IReadOnlyCollection<string> names)
    {
        var paths = names.Count == 0 ? Lessons : [.. names.SelectMany(Find).Distinct()];
        return paths.Count > 0
            ? paths
            : throw new ProblemException($"There are no lessons in {Root}. Run this inside the course folder, or name a notebook.");
    }

    private string[] Find(string name)
    {
        string[] found =
            File.Exists(name) ? [Path.GetFullPath(name)]
            : Directory.Exists(name) ? FilesIn(Path.GetFullPath(name), "*.ipynb")
            : [.. Lessons.Where(path =>
                name.Length > 0 && Path.GetFileName(path).StartsWith(name, StringComparison.OrdinalIgnoreCase))];
        return found.Length > 0
            ? found
            : throw new ProblemException(
                $"No notebook matches '{name}'. Give an .ipynb file, a folder of them or a lesson's number.");
    }

    private static IEnumerable<string> Ancestors(string path)
    {
        for (var folder = new DirectoryInfo(path); folder is not null; folder = folder.Parent)
        {
            yield return folder.FullName;
        }
    }

    // The default options leave out hidden files, such as the ._ twins that macOS puts in archives.
    private static string[] FilesIn(string folder, string pattern) => Directory.Exists(folder)
        ? [.. Directory.GetFiles(folder, pattern, new EnumerationOptions()).Order(StringComparer.Ordinal)]
        : [];
}
