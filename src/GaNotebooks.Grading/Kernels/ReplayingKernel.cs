using System.Diagnostics;

namespace GaNotebooks.Grading;

/// <summary>
/// A student's kernel that comes back after a cell has ended it, by running the sound cells again in a new process.
/// </summary>
internal sealed class ReplayingKernel(Confinement confinement, SubmissionLimits limits, Variant variant) : IAsyncDisposable
{
    private readonly List<(string Code, string KernelName)> sound = [];
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private StudentKernel? kernel;
    private int starts, replayed;

    /// <summary>Runs a cell of the notebook, which later cells may depend on.</summary>
    public async Task<Outcome> RunCellAsync(string code, string kernelName, CancellationToken cancellation)
    {
        var outcome = await RunAsync(code, kernelName, cancellation);
        if (!outcome.EndedKernel && !outcome.DidNotCompile)
        {
            sound.Add((code, kernelName));
            replayed++;
        }

        return outcome;
    }

    public async Task<Outcome> RunAsync(string code, string kernelName, CancellationToken cancellation)
    {
        while (clock.Elapsed < limits.TotalTime && (kernel is not null || starts++ <= SubmissionLimits.Restarts))
        {
            kernel ??= await StudentKernel.StartAsync(confinement, limits, variant, cancellation);
            var isReplay = replayed < sound.Count;
            var (next, language) = isReplay ? sound[replayed++] : (code, kernelName);
            var outcome = await kernel.RunAsync(next, language, cancellation);
            if (outcome.EndedKernel)
            {
                if (isReplay)
                {
                    sound.RemoveAt(replayed - 1);
                }

                await DisposeAsync();
            }

            if (!isReplay)
            {
                return outcome;
            }
        }

        return new([],
            "was not run, because the notebook had used up its time or had ended the kernel too often")
        { EndedKernel = true };
    }

    public async ValueTask DisposeAsync()
    {
        if (kernel is { } ending)
        {
            (kernel, replayed) = (null, 0);
            await ending.DisposeAsync();
        }
    }
}
