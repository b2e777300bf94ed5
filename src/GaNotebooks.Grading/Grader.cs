using GaNotebooks.Running.Kernels;

namespace GaNotebooks.Grading;

internal sealed record GradingOptions(
    string InstructorFolder, string Submissions, string Results, SubmissionLimits Limits, bool Unsandboxed);

/// <summary>From a class's submissions to the results folder.</summary>
internal static class Grader
{
    public static async Task<ClassResults> GradeAsync(GradingOptions options, Action<string> note, CancellationToken cancellation)
    {
        // Everything that can be refused is refused before the long part.
        var release = Release.Read(options.InstructorFolder);
        var engine = Examiner.EngineIn(options.InstructorFolder);
        using var files = new SubmissionFiles(options.Submissions);
        var results = new OwnedFolder(options.Results, "grading");
        results.CheckUsable("grades.csv", "canvas.csv", "moodle.csv", "summary.html");
        var adjustmentsPath = results.PathOf(Adjustments.FileName);
        var adjustments = Adjustments.Read(adjustmentsPath, release, note);
        var matching = new Matching(files.All, release);
        if (options.Unsandboxed)
        {
            note("There is no sandbox: the students' code runs with your rights, and can read the key and reach the network.");
        }
        else if (await Confinement.SandboxFaultAsync(cancellation) is { } fault)
        {
            throw new ProblemException(
                $"No sandbox is available. {fault}\nTo run the students' code with your own rights instead, add --unsandboxed.");
        }

        var kernel = await KernelTool.GetAsync(note, cancellation);
        var collector = new Collector(
            options.Unsandboxed ? Confinement.None(kernel, engine) : Confinement.Sandbox(kernel, engine), options.Limits);
        var (students, done, turn) = (release.Roster.Students, 0, new Lock());
        void Report(Attempt attempt, bool wasKept)
        {
            var outcome = wasKept ? "run before"
                : attempt.Receipt == Receipt.Received ? "run"
                : attempt.Receipt.ToString().ToLowerInvariant();
            lock (turn)
            {
                note(Invariant($"[{++done}/{students.Length}] {attempt.Student.Id}: {outcome}"));
            }
        }

        var attempts = await new Examiner(options.InstructorFolder, release, kernel, collector, new(results.PathOf(".answers")))
            .ExamineAsync([.. students.Select(student => (student, matching.Files.GetValueOrDefault(student.Id) ?? []))],
                Report, cancellation);
        var graded = new ClassResults(
            release, [.. attempts.Select(attempt => new Grade(attempt, adjustments[attempt.Student.Id]))], matching.Unknown);
        results.Write(Reports(graded, engine));
        if (!File.Exists(adjustmentsPath))
        {
            AtomicFile.Write(adjustmentsPath, Adjustments.Blank(release));
        }

        return graded;
    }

    private static Dictionary<string, byte[]> Reports(ClassResults results, string engine)
    {
        var files = results.Grades.Where(grade => grade.Attempt.Receipt != Receipt.Missing)
            .ToDictionary(grade => $"feedback/{grade.Student.Id}.html", grade => FeedbackPage.Of(results.Release.Name, grade));
        files["grades.csv"] = Gradebook.Grades(results);
        files["canvas.csv"] = Gradebook.Canvas(results);
        files["moodle.csv"] = Gradebook.Moodle(results);
        files["summary.html"] = SummaryPage.Of(results);
        files[SummaryPage.Script] = FileLocks.ReadAllBytes(Path.Combine(engine, SummaryPage.Script));
        return files;
    }
}
