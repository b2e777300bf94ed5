using System.Text.Json;
using GaNotebooks.Running.Kernels;

namespace GaNotebooks.Grading;

/// <summary>One student's files, and those that are held because they may be that student's.</summary>
internal sealed record StudentFiles(Student Student, OwnFile[] Own, HeldFile[] Held);

/// <summary>Runs submissions side by side, then has the author's notebook mark what they gave.</summary>
internal sealed class Examiner(
    string instructorFolder, Release release, MasterText master, KernelTool kernel, Collector collector, AnswerStore store)
{
    private readonly NumberOwners numbers = new(release);
    private readonly string conditions = collector.Conditions + string.Concat(
        Directory.GetFiles(EngineIn(instructorFolder), "GaNotebooks.*.dll").Order(StringComparer.Ordinal)
            .Select(path => OwnedFolder.Hash(FileLocks.ReadAllBytes(path))));

    public static string EngineIn(string instructorFolder) =>
        Path.Combine(instructorFolder, Release.EngineFolder) is var folder && File.Exists(Path.Combine(folder, "load.csx"))
        ? folder
        : throw new ProblemException(
            $"{folder} is missing or incomplete. Release again to the same folder: no student's numbers will change.");

    public static MasterText MasterIn(string instructorFolder, Release release) =>
        Master.Reading(Path.Combine(instructorFolder, Release.MasterName), notebook => new MasterText(notebook, release.EarlierText));

    /// <param name="work">Each student's files.</param>
    /// <param name="finished">Told of each submission, and whether it had been run before. Called from several threads.</param>
    /// <param name="cancellation">What was finished is kept.</param>
    public async Task<Attempt[]> ExamineAsync(
        IReadOnlyList<StudentFiles> work, Action<Attempt, bool> finished, CancellationToken cancellation)
    {
        var (attempts, essays) = (new Attempt[work.Count], new Dictionary<string, string>[work.Count]);
        await Parallel.ForAsync(0, work.Count, cancellation, async (index, stopping) =>
        {
            (attempts[index], essays[index], var wasKept) = await ReceiveAsync(work[index], stopping);
            finished(attempts[index], wasKept);
        });

        // Only a batch of responses is in memory at a time, so that a large class needs no more than a small one.
        await using var marker = await Marker.StartAsync(kernel, EngineIn(instructorFolder), master.Notebook, cancellation);
        foreach (var batch in attempts.Index().Chunk(Marker.Batch))
        {
            var jobs = batch.SelectMany(each => Readings(each.Item, essays[each.Index]).Select(reading => (each.Index, reading))).ToArray();
            var marked = await marker.MarkAsync(jobs.Select(job => release.JobFor(attempts[job.Index].Student, job.reading)), cancellation);
            foreach (var own in jobs.Zip(marked).GroupBy(each => each.First.Index, each => each.Second))
            {
                attempts[own.Key] = WithMarks(attempts[own.Key], [.. own]);
            }
        }

        return attempts;
    }

    private static Response WithoutEngine(Response response) => response with
    {
        Visible = [.. response.Visible.Select(reply => reply with { UsedEngine = false })],
        Hidden = [.. response.Hidden.Select(reply => reply with { UsedEngine = false })],
    };

    /// <summary>
    /// The responses as they stand. If there is more than one way to read them, they are followed by the responses with each
    /// function as it was when answered, and by those in which a call of the engine is overlooked.
    /// </summary>
    private Dictionary<string, Response>[] Readings(Attempt attempt, Dictionary<string, string> essays)
    {
        var collected = attempt.Receipt != Receipt.Received ? new([]) : store.Read(attempt.Student.Id)
            ?? throw new ProblemException($"The stored answers of {attempt.Label} vanished during grading. Run the command again.");
        var responses = collected.Responses;
        foreach (var (part, text) in essays)
        {
            responses[part] = new(new(part) { Values = [JsonSerializer.SerializeToElement(text)] });
        }

        return collected.AsAnswered.Count == 0 && !responses.Values.SelectMany(each => each.Visible).Any(reply => reply.UsedEngine)
            ? [responses]
            :
            [
                responses,
                collected.AsAnswered.UnionBy(responses, each => each.Key).ToDictionary(),
                responses.ToDictionary(each => each.Key, each => WithoutEngine(each.Value)),
            ];
    }

    private Attempt WithMarks(Attempt attempt, Marked[] readings)
    {
        if (!Release.HaveSameNumbers(readings[0].Variant, release.Variants[attempt.Student.Id]))
        {
            throw new ProblemException(
                $"{Release.MasterName} no longer gives the numbers that {attempt.Student.Id} was sent. Undo the change to it.");
        }

        if (readings is not [var asRun, var asAnswered, var overlooked])
        {
            return attempt with { Parts = readings[0].Parts };
        }

        PartMark[] parts = [.. asRun.Parts.Zip(asAnswered.Parts, (one, other) => other.Earned > one.Earned ? other : one)];
        return attempt with
        {
            Parts = parts,
            IfOwnWork = overlooked.Parts.Where((part, place) => part.Earned > parts[place].Earned && parts[place].Earned == 0)
                .ToDictionary(part => part.Name, part => part.Earned),
        };
    }

    private async Task<(Attempt Attempt, Dictionary<string, string> Essays, bool WasKept)> ReceiveAsync(
        StudentFiles files, CancellationToken cancellation)
    {
        var (student, delivery) = (files.Student, Delivery.Of(files.Own, release, master, numbers));
        if (delivery.Submission is not { } submission)
        {
            return (files is { Own: [], Held: [_, ..] }
                ? new(student, Receipt.InDoubt, $"{string.Join(" or ", files.Held.Select(file => file.Path))} may be theirs.")
                : new(student, delivery.Receipt, delivery.Reason) { File = delivery.File }, [], false);
        }

        var variant = release.Variants[student.Id];
        var fingerprint = AnswerStore.Fingerprint(delivery.Hash, variant, conditions);
        var kept = store.Find(student.Id, fingerprint);
        var collected = kept ?? await collector.CollectAsync(submission, variant, cancellation);
        if (kept is null)
        {
            store.Write(student.Id, fingerprint, collected);
        }

        var essays = StrayEssaysIn(submission, collected);
        var attempt = new Attempt(student, Receipt.Received)
        {
            File = delivery.File,
            Numbers = numbers.Compare(submission.Numbers, student),
            Failures = collected.Failures,
            Remarks =
            [
                .. files.Own.Length > 1 ? [Invariant($"Of {files.Own.Length} notebooks, {delivery.File!.File.Name} was marked.")] : Array.Empty<string>(),
                .. submission.Remarks,
                .. collected.Strays.Select(name => $"It answers \"{name}\", which is no part's name."),
                .. essays.Keys.Select(part => $"Text for {part} was found outside its answer, and is shown for marking."),
            ],
            Functions = variant.Parts.Where(part => collected.Responses[part.Name].Answer is { IsFunction: true })
                .Select(part => (part.Name, Text: FunctionText.Of(submission.Script.FunctionFor(part.Name))))
                .Where(each => each.Text.Source.Length > 0).ToDictionary(),
        };
        return (attempt, essays, kept is not null);
    }

    /// <summary>The whole text of each essay that has some outside its answer.</summary>
    private Dictionary<string, string> StrayEssaysIn(Submission submission, Collected collected) => (
        from part in release.AnyVariant.Parts
        where part.Kind == PartKind.Essay
        let answer = collected.Responses[part.Name].Answer?.Values
        let stray = StrayEssays.Find(part.Name, answer is not null, submission, master)
        where stray is not null
        select (part.Name, $"{string.Join(", ", answer ?? [])}\n\n{stray}".Trim())).ToDictionary();
}
