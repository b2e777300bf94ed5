using GaNotebooks.Running.Kernels;

namespace GaNotebooks.Grading;

/// <summary>Runs submissions side by side, then has the author's notebook mark what they gave.</summary>
internal sealed class Examiner(
    string instructorFolder, Release release, KernelTool kernel, Collector collector, AnswerStore store)
{
    private readonly string conditions = collector.Conditions + string.Concat(
        Directory.GetFiles(EngineIn(instructorFolder), "GaNotebooks.*.dll").Order(StringComparer.Ordinal)
            .Select(path => OwnedFolder.Hash(FileLocks.ReadAllBytes(path))));

    public static string EngineIn(string instructorFolder) =>
        Path.Combine(instructorFolder, Release.EngineFolder) is var folder && File.Exists(Path.Combine(folder, "load.csx"))
        ? folder
        : throw new ProblemException(
            $"{folder} is missing or incomplete. Release again to the same folder: no student's numbers will change.");

    /// <param name="work">Each student, with the files that are theirs.</param>
    /// <param name="finished">Told of each submission, and whether it had been run before. Called from several threads.</param>
    /// <param name="cancellation">What was finished is kept.</param>
    public async Task<Attempt[]> ExamineAsync(
        IReadOnlyList<(Student Student, HandedIn[] Files)> work, Action<Attempt, bool> finished, CancellationToken cancellation)
    {
        var master = Master.Read(Path.Combine(instructorFolder, Release.MasterName));
        var attempts = new Attempt[work.Count];
        await Parallel.ForAsync(0, work.Count, cancellation, async (index, stopping) =>
        {
            (attempts[index], var wasKept) = await ReceiveAsync(work[index].Student, work[index].Files, stopping);
            finished(attempts[index], wasKept);
        });

        await using var marker = await Marker.StartAsync(kernel, EngineIn(instructorFolder), master.Notebook, cancellation);
        var marked = await marker.MarkAsync(
            attempts.Select(attempt => release.JobFor(
                attempt.Student, attempt.Receipt == Receipt.Received ? store.Read(attempt.Student) : [])), cancellation);
        return [.. attempts.Zip(marked, (attempt, marks) =>
            Release.HaveSameNumbers(marks.Variant, release.Variants[attempt.Student.Id])
            ? attempt with { Parts = marks.Parts }
            : throw new ProblemException(
                $"{Release.MasterName} no longer gives the numbers that {attempt.Student.Id} was sent. Undo the change to it."))];
    }

    private async Task<(Attempt Attempt, bool WasKept)> ReceiveAsync(
        Student student, HandedIn[] files, CancellationToken cancellation)
    {
        var variant = release.Variants[student.Id];
        byte[] content;
        Submission submission;
        try
        {
            if (files.Length == 0)
            {
                return (new(student, Receipt.Missing), false);
            }

            content = files[0].Read();
            if (files.Skip(1).Any(other => !other.Read().SequenceEqual(content)))
            {
                return (new(student, Receipt.Duplicate,
                    $"Keep one of {string.Join(", ", files.Select(file => file.Path))}."), false);
            }

            submission = Submission.Parse(files[0].Name, content, variant);
        }
        catch (Exception error) when (ProblemException.Covers(error))
        {
            return (new(student, Receipt.Unreadable, error.Message), false);
        }

        var fingerprint = AnswerStore.Fingerprint(content, variant, conditions);
        var wasKept = store.Holds(student, fingerprint);
        if (!wasKept)
        {
            store.Write(student, fingerprint, (await collector.CollectAsync(submission, variant, cancellation)).Responses);
        }

        var edited = submission.Edited(variant);
        var classmate = edited.Length == 0
            ? null
            : release.Variants.FirstOrDefault(other => submission.Carries(other.Value, variant)).Key;
        return (new(student,
            Receipt.Received)
        { EditedGivens = edited, Classmate = classmate, IsLateInCanvas = Matching.IsLateInCanvas(files[0]) }, wasKept);
    }
}
