namespace GaNotebooks.Running.Files;

/// <summary>Writes a file so that a reader, or a crash, sees all of the old content or all of the new.</summary>
internal static class AtomicFile
{
    public static void Write(string path, ReadOnlySpan<byte> content)
    {
        var target = new FileInfo(path);
        if (target.LinkTarget is not null)
        {
            target = new FileInfo(target.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        }

        if (target.Exists && target.IsReadOnly)
        {
            throw new ProblemException($"{path} is read-only. Make it writable and try again.");
        }

        target.Directory!.Create();
        var draft = Path.Combine(target.DirectoryName!, $".{Guid.NewGuid():N}.tmp");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                if (target.Exists && !OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(draft, target.UnixFileMode);
                }

                stream.Write(content);
                stream.Flush(flushToDisk: true);
            }

            FileLocks.Retry(path, () => File.Move(draft, target.FullName, overwrite: true));
        }
        finally
        {
            FileLocks.Retry(draft, () => File.Delete(draft));
        }
    }
}
