using System.IO.Compression;

namespace GaNotebooks.Grading;

/// <summary>Packs a release and this very tool as Gradescope wants an autograder.</summary>
internal static class AutograderZip
{
    private const int Executable = 0b1000_000_111_101_101 << 16, Readable = 0b1000_000_110_100_100 << 16;

    public static void Write(string instructorFolder, string path)
    {
        Release.Read(instructorFolder);
        if (Path.Exists(path))
        {
            throw new ProblemException($"{path} exists already. Delete it, or choose another name with --out.");
        }

        using var content = new MemoryStream();
        using (var zip = new ZipArchive(content, ZipArchiveMode.Create, leaveOpen: true))
        {
            void Add(string name, byte[] bytes, int mode = Readable)
            {
                var entry = zip.CreateEntry(name);
                entry.ExternalAttributes = mode;
                using var stream = entry.Open();
                stream.Write(bytes);
            }

            Add("setup.sh", Resources.Read(typeof(AutograderZip), "setup.sh"), Executable);
            Add("run_autograder", Resources.Read(typeof(AutograderZip), "run_autograder.sh"), Executable);
            var files = Directory.GetFiles(Examiner.EngineIn(instructorFolder))
                .Select(file => (Folder: $"instructor/{Release.EngineFolder}", File: file))
                .Concat(((string[])[Release.FileName, Release.MasterName])
                    .Select(name => ("instructor", Path.Combine(instructorFolder, name))))
                .Concat(Directory.GetFiles(AppContext.BaseDirectory).Where(file => Path.GetExtension(file) is ".dll" or ".json")
                    .Select(file => ("tool", file)));
            foreach (var (folder, file) in files)
            {
                Add($"{folder}/{Path.GetFileName(file)}", FileLocks.ReadAllBytes(file));
            }
        }

        AtomicFile.Write(path, content.ToArray());
    }
}
