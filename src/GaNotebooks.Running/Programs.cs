using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace GaNotebooks.Running;

/// <summary>Finds, runs and ends other programs.</summary>
internal static class Programs
{
    // A sandbox dies with the thread that started it, and a pool thread retires when it is idle. This one lives as long as we do.
    private static readonly BlockingCollection<Task<Process>> Starts = StartStarter();

    /// <summary>The <c>dotnet</c> whose runtime is running us, which need not be on PATH.</summary>
    public static string Dotnet { get; } =
        In(Path.GetFullPath("../../..", RuntimeEnvironment.GetRuntimeDirectory()), "dotnet") ?? "dotnet";

    public static string? OnPath(string name) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
        .Select(folder => In(folder, name))
        .FirstOrDefault(path => path is not null);

    public static Process Start(ProcessStartInfo command)
    {
        command.RedirectStandardInput = command.RedirectStandardOutput = command.RedirectStandardError = true;
        try
        {
            var start = new Task<Process>(() => Process.Start(command)!);
            Starts.Add(start);
            return start.GetAwaiter().GetResult();
        }
        catch (Win32Exception error)
        {
            throw new ProblemException($"{command.FileName} could not be started: {error.Message}", error);
        }
    }

    /// <summary>Runs a program to its end, and returns its exit code and all that it printed.</summary>
    public static async Task<(int ExitCode, string Printed)> RunAsync(
        ProcessStartInfo command, TimeSpan limit, CancellationToken cancellation)
    {
        using var process = Start(command);
        try
        {
            process.StandardInput.Close();
            var printed = await Task.WhenAll(
                process.StandardOutput.ReadToEndAsync(cancellation),
                process.StandardError.ReadToEndAsync(cancellation)).WaitAsync(limit, cancellation);
            await process.WaitForExitAsync(cancellation);
            return (process.ExitCode, string.Concat(printed).Trim());
        }
        catch (TimeoutException)
        {
            return (-1, $"It had not finished after {(int)limit.TotalSeconds} s.");
        }
        finally
        {
            await EndAsync(process);
        }
    }

    /// <summary>Ends a process and all that it started, and waits until it has gone.</summary>
    public static async Task EndAsync(Process process)
    {
        process.Kill(entireProcessTree: true);
        await process.WaitForExitAsync();
    }

    private static BlockingCollection<Task<Process>> StartStarter()
    {
        var starts = new BlockingCollection<Task<Process>>();
        new Thread(() =>
        {
            foreach (var start in starts.GetConsumingEnumerable())
            {
                start.RunSynchronously();
            }
        })
        { IsBackground = true }.Start();
        return starts;
    }

    private static string? In(string folder, string name) =>
        (OperatingSystem.IsWindows() ? new[] { name + ".exe", name + ".cmd" } : [name])
        .Select(file => Path.Combine(folder, file))
        .FirstOrDefault(File.Exists);
}
