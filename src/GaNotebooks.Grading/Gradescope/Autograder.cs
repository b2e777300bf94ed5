using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using GaNotebooks.Running.Kernels;

namespace GaNotebooks.Grading;

/// <summary>Grades the one submission in Gradescope's folder layout.</summary>
internal static class Autograder
{
    // Inside Gradescope's default 768 MB and 10 minutes.
    private static readonly SubmissionLimits Limits = new(TimeSpan.FromSeconds(15), MemoryMegabytes: 600);

    public static async Task RunAsync(string root, Action<string> note, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        JsonObject results;
        try
        {
            results = Results(await GradeAsync(root, note, cancellation));
        }
        catch (Exception error) when (ProblemException.Covers(error) || error is JsonException)
        {
            var output = $"This submission could not be graded. Tell your instructor.\n{error.Message}";
            results = new() { ["score"] = 0, ["output"] = output };
        }

        results["execution_time"] = (int)clock.Elapsed.TotalSeconds;
        results["output_format"] = "text";
        AtomicFile.Write(Path.Combine(root, "results", "results.json"), JsonSerializer.SerializeToUtf8Bytes(results));
    }

    private static async Task<Grade> GradeAsync(string root, Action<string> note, CancellationToken cancellation)
    {
        var folder = Path.Combine(root, "source", "instructor");
        var (release, engine) = (Release.Read(folder), Examiner.EngineIn(folder));
        var student = Submitter(
            JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(root, "submission_metadata.json"), cancellation)),
            release.Roster);
        var kernel = await KernelTool.GetAsync(note, cancellation);
        var confinement = await Confinement.SandboxFaultAsync(cancellation) is not { } fault ? Confinement.Sandbox(kernel, engine)
            : OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess
                && Programs.OnPath("setpriv") is not null ? Confinement.OtherUser(kernel, engine)
            : throw new ProblemException($"The key cannot be hidden from a submission here. {fault}");

        using var files = new SubmissionFiles(Path.Combine(root, "submission"));
        using var answers = new TemporaryFolder();
        var attempts = await new Examiner(folder, release, kernel, new(confinement, Limits), new(answers.Root))
            .ExamineAsync([(student, [.. files.All.Where(file => file.IsNotebook)])], (_, _) => { }, cancellation);
        return new(attempts[0], new([]));
    }

    private static Student Submitter(JsonNode? metadata, Roster roster)
    {
        var user = metadata?["users"] is JsonArray and [var only]
            ? only
            : throw new ProblemException("Each student has their own numbers, so a group cannot submit together.");
        var (sid, email, name) =
            (user?["sid"]?.ToString() ?? "", user?["email"]?.ToString() ?? "", user?["name"]?.ToString() ?? "");

        // Not by name: a student can change that to a classmate's.
        return roster.WithId(sid) ?? roster.WithId(email)
            ?? roster.Only(student => email.Length > 0 && student.Email.Equals(email, StringComparison.OrdinalIgnoreCase))
            ?? roster.Only(student => (sid.Length > 0 && student.Row.GetValueOrDefault("SIS User ID") == sid)
                || (email.Length > 0 && student.Row.GetValueOrDefault("SIS Login ID") == email))
            ?? throw new ProblemException(
                $"The roster has no student with the id \"{sid}\" or the email \"{email}\" ({name}). "
                + "The assignment must be released again with them in it.");
    }

    // Marks stay hidden until the deadline, or a student could find the answers by resubmitting.
    private static JsonObject Results(Grade grade) => new()
    {
        ["score"] = grade.FinalMarks ?? 0,
        ["output"] = string.Join('\n', FeedbackPage.Notes(grade).Prepend(grade.Attempt.Receipt == Receipt.Received
            ? "Your notebook was run. Marks appear after the deadline."
            : "Nothing was marked.")),
        ["tests"] = new JsonArray(
            [.. grade.Parts.Where(part => !part.AwaitsReader).Select((part, index) => Test(index + 1, part, "after_due_date")),
            .. grade.Parts.Where(part => part.AwaitsReader).Select(part => Test(0, part with { Marks = 0 }, "hidden")),
            .. grade.Flags.Select(flag => Test(0, new("For the instructor", 0, 0, "", flag), "hidden"))]),
    };

    private static JsonObject Test(int number, PartMark part, string visibility) => new()
    {
        ["name"] = part.Name,
        ["number"] = Invariant($"{number}"),
        ["score"] = part.Earned,
        ["max_score"] = part.Marks,
        ["status"] = part.Earned >= part.Marks ? "passed" : "failed",
        ["output"] = (part.Answer.Length > 0 ? $"Answer: {part.Answer}\n" : "") + part.Comment,
        ["output_format"] = "text",
        ["visibility"] = visibility,
    };
}
