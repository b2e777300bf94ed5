using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace GaNotebooks.Running.Tests.Support;

/// <summary>Follows the processes that a test's notebooks run in.</summary>
internal static class Processes
{
    /// <summary>Code that leaves the kernel's process id, as a file name, in the notebook's folder.</summary>
    public const string RecordKernel = """System.IO.File.WriteAllText($"{Environment.ProcessId}.pid", "");""";

    public const string StartAndRecordChild = """
        var child = OperatingSystem.IsWindows()
            ? System.Diagnostics.Process.Start("ping", "-n 600 127.0.0.1")
            : System.Diagnostics.Process.Start("sleep", "600");
        System.IO.File.WriteAllText($"{child.Id}.pid", "");
        """;

    public static int[] RecordedIn(TestCourse course) =>
    [
        .. Directory.GetFiles(course.PathOf("notebooks"), "*.pid")
            .Select(path => int.Parse(Path.GetFileNameWithoutExtension(path), CultureInfo.InvariantCulture)),
    ];

    public static bool IsRunning(int id)
    {
        try
        {
            using var process = Process.GetProcessById(id);

            // In a container nobody may collect a dead orphan, which then stays listed in state Z.
            return !process.HasExited
                && !(OperatingSystem.IsLinux()
                    && File.ReadAllText($"/proc/{id}/stat").Contains(") Z ", StringComparison.Ordinal));
        }
        catch (Exception error) when (error is ArgumentException or IOException or Win32Exception)
        {
            // It has gone, or Windows has already given its id to a process that we may not look at.
            return false;
        }
    }

    public static async Task UntilAsync(Func<bool> condition)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        while (!condition())
        {
            await Task.Delay(50, patience.Token);
        }
    }
}
