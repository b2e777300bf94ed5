namespace GaNotebooks.Running.Files;

/// <summary>A private folder that is deleted afterwards.</summary>
/// <param name="prefix">How its name starts.</param>
internal sealed class TemporaryFolder(string prefix = "ga-notebooks-") : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory(prefix).FullName;

    public string PathOf(string name) => Path.Combine(Root, name);

    public void Dispose()
    {
        try
        {
            FileLocks.Retry(Root, () => Directory.Delete(Root, recursive: true));
        }
        catch (Exception error) when (ProblemException.Covers(error))
        {
            // A file that is still locked is no reason to lose the result. The system clears its temporary folder in time.
        }
    }
}
