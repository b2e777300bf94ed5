namespace GaNotebooks.Grading;

/// <summary>Packs a release and this very tool as Gradescope wants an autograder.</summary>
internal static class AutograderZip
{
    public static void Write(string instructorFolder, string path)
    {
        Release.Read(instructorFolder);
        if (Path.Exists(path))
        {
            throw new ProblemException($"{path} exists already. Delete it, or choose another name with --out.");
        }

        var files = Directory.GetFiles(Examiner.EngineIn(instructorFolder))
            .Select(file => (Folder: $"instructor/{Release.EngineFolder}", File: file))
            .Concat(((string[])[Release.FileName, Release.MasterName])
                .Select(name => (Folder: "instructor", File: Path.Combine(instructorFolder, name))))
            .Concat(Directory.GetFiles(AppContext.BaseDirectory).Where(file => Path.GetExtension(file) is ".dll" or ".json")
                .Select(file => (Folder: "tool", File: file)))
            .Select(each => ($"{each.Folder}/{Path.GetFileName(each.File)}", FileLocks.ReadAllBytes(each.File)))
            .Prepend(("run_autograder", Resources.Read(typeof(AutograderZip), "run_autograder.sh")))
            .Prepend(("setup.sh", Resources.Read(typeof(AutograderZip), "setup.sh")));
        AtomicFile.Write(path, Zip.Of(files, "setup.sh", "run_autograder"));
    }
}
