using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace GaNotebooks.Grading;

/// <summary>Ends a kernel that takes too much memory outside the managed heap, or starts too many processes.</summary>
internal sealed class MemoryWatch : IAsyncDisposable
{
    private const int MostProcesses = 16;

    private readonly Timer timer;
    private volatile bool hasEndedKernel;

    public MemoryWatch(int processId, int megabytes, Action end) => timer = new(
        _ =>
        {
            if (!hasEndedKernel && Sizes(processId) is var sizes
                && (sizes.Count > MostProcesses || sizes.Sum() > (long)megabytes << 20))
            {
                hasEndedKernel = true;
                end();
            }
        },
        null,
        TimeSpan.Zero,
        TimeSpan.FromMilliseconds(200));

    public bool HasEndedKernel => hasEndedKernel;

    public ValueTask DisposeAsync() => timer.DisposeAsync();

    /// <summary>The bytes in use by a process and, on Linux, by each of its descendants.</summary>
    private static List<long> Sizes(int processId)
    {
        if (!OperatingSystem.IsLinux())
        {
            try
            {
                using var process = Process.GetProcessById(processId);
                return [process.WorkingSet64];
            }
            catch (Exception error) when (error is ArgumentException or InvalidOperationException or Win32Exception)
            {
                // The process ended while it was being measured.
                return [];
            }
        }

        var all = Directory.EnumerateDirectories("/proc").Select(Status).OfType<(int Id, int Parent, long Bytes)>().ToArray();
        var children = all.ToLookup(process => process.Parent);
        var family = all.Where(process => process.Id == processId).ToList();
        for (var next = 0; next < family.Count && next <= MostProcesses; next++)
        {
            family.AddRange(children[family[next].Id]);
        }

        return family.ConvertAll(process => process.Bytes);
    }

    private static (int Id, int Parent, long Bytes)? Status(string folder)
    {
        try
        {
            if (!int.TryParse(Path.GetFileName(folder), CultureInfo.InvariantCulture, out var id))
            {
                return null;
            }

            // The fields after the name, which may itself hold spaces and brackets: the parent is the 2nd, resident pages the
            // 22nd.
            var text = File.ReadAllText(Path.Combine(folder, "stat"));
            return text[(text.LastIndexOf(')') + 1)..]
                .Split(' ', StringSplitOptions.RemoveEmptyEntries) is { Length: > 21 } fields
                ? (id, int.Parse(fields[1], CultureInfo.InvariantCulture),
                    long.Parse(fields[21], CultureInfo.InvariantCulture) * Environment.SystemPageSize)
                : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The process ended while it was being measured.
            return null;
        }
    }
}
