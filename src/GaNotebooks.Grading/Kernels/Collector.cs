using System.Text.Json;

namespace GaNotebooks.Grading;

/// <summary>What a submission gave when it was run.</summary>
internal sealed record Collected(Dictionary<string, Response> Responses, string[] CompileErrors);

/// <summary>
/// Runs a submission and gathers its answers. No failure of one cell or function keeps the others from their turn.
/// </summary>
internal sealed class Collector(Confinement confinement, SubmissionLimits limits)
{
    private const int MostDetail = 500;

    /// <summary>All that could change what is collected, apart from the submission and its numbers.</summary>
    public string Conditions => Invariant($"{confinement.Name} {limits.CellTime.Ticks} {limits.MemoryMegabytes}");

    public async Task<Collected> CollectAsync(Submission submission, Variant variant, CancellationToken cancellation)
    {
        await using var kernel = new ReplayingKernel(confinement, limits, variant);
        var outcomes = await RunCellsAsync(submission, kernel, cancellation);
        var cells = submission.Cells.Zip(outcomes).ToArray();
        var responses = variant.Parts.ToDictionary(part => part.Name, part => new Response(
            // A function lives only in the process that defined it.
            outcomes.SelectMany(outcome => outcome.Replies.Where(reply => !(reply.IsFunction && outcome.EndedKernel)))
                .LastOrDefault(reply => reply.Part == part.Name),
            cells.Where(cell => cell.Second.Cause is not null && CellCode.PartsAnswered(cell.First.Code).Contains(part.Name))
                .Select(cell => Invariant($"Cell {cell.First.Number} {cell.Second.Cause}. {Short(cell.Second.Detail)}").Trim())
                .LastOrDefault()));

        // All visible cases run before any hidden one, so that no reply which the student is shown can reveal a hidden case.
        var functions = variant.Parts.Where(part =>
            part.Kind == PartKind.Function && responses[part.Name].Answer is { IsFunction: true }).ToArray();
        foreach (var part in functions)
        {
            var (replies, fault) =
                await TryAsync(kernel, part.Name, [.. part.Cases!.Select(each => each.Arguments)], "visible", cancellation);
            responses[part.Name] = responses[part.Name] with { Visible = replies, Fault = fault };
        }

        foreach (var part in functions.Where(part => responses[part.Name].Fault is null))
        {
            var (replies, fault) = await TryAsync(kernel, part.Name, variant.HiddenArguments[part.Name], "hidden", cancellation);
            responses[part.Name] = responses[part.Name] with { Hidden = replies, Fault = fault };
        }

        return new(responses, [.. outcomes.Where(outcome => outcome.DidNotCompile).Select(outcome => Short(outcome.Detail))]);
    }

    private static async Task<Outcome[]> RunCellsAsync(
        Submission submission, ReplayingKernel kernel, CancellationToken cancellation)
    {
        var outcomes = new Outcome[submission.Cells.Count];
        foreach (var (index, cell) in submission.Cells.Index())
        {
            outcomes[index] = await kernel.RunCellAsync(cell.Code, cell.KernelName, cancellation);
        }

        // A cell that was moved above what it needs ran well enough in the student's editor, so it gets a second turn.
        foreach (var (index, cell) in submission.Cells.Index().Where(cell => outcomes[cell.Index].DidNotCompile))
        {
            var answeredLater = outcomes[(index + 1)..].SelectMany(outcome => outcome.Replies).Select(reply => reply.Part);
            if (!CellCode.PartsAnswered(cell.Code).Intersect(answeredLater).Any())
            {
                outcomes[index] = await kernel.RunCellAsync(cell.Code, cell.KernelName, cancellation);
            }
        }

        return outcomes;
    }

    private static async Task<(Reply[] Replies, string? Fault)> TryAsync(
        ReplayingKernel kernel, string part, JsonElement[][] cases, string kind, CancellationToken cancellation)
    {
        var outcome = await kernel.RunAsync(HostCalls.Try(part, cases), "csharp", cancellation);
        Reply[] replies = [.. outcome.Replies.Where(reply => reply.Part == part).Take(cases.Length)
            .Select(reply => reply with { Error = reply.Error is { } error ? Short(error) : null })];
        return (replies, outcome.Cause is null ? null : $"On a {kind} case it {outcome.Cause}.");
    }

    private static string Short(string text) =>
        text.Length > MostDetail ? text[..MostDetail].TrimEnd(text[MostDetail - 1]) + "…" : text;
}
