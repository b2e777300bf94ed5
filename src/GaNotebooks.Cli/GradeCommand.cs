using System.CommandLine;
using GaNotebooks.Grading;

namespace GaNotebooks.Cli;

/// <summary><c>ga-notebooks grade</c>.</summary>
internal sealed class GradeCommand : Command
{
    private readonly Argument<string> instructor =
        new("instructor") { Description = "The instructor folder that release wrote." };
    private readonly Argument<string> submissions =
        new("submissions") { Description = "A folder of notebooks, or a zip from Canvas or Moodle." };
    private readonly Option<string> output =
        SharedOptions.Out("Where to write the results. Use the same folder to go on or to regrade.", "RESULTS");
    private readonly Option<double> timeout = SharedOptions.Timeout(30);
    private readonly Option<bool> unsandboxed =
        new("--unsandboxed") { Description = "Run the students' code with your own rights." };

    public GradeCommand()
        : base("grade", "Grade submissions, and write the gradebook, feedback and a class summary.")
    {
        Add(instructor);
        Add(submissions);
        Add(output);
        Add(timeout);
        Add(unsandboxed);
        SetAction(async (arguments, cancellation) =>
        {
            var options = new GradingOptions(
                arguments.GetRequiredValue(instructor),
                arguments.GetRequiredValue(submissions),
                arguments.GetRequiredValue(output),
                new(TimeSpan.FromSeconds(arguments.GetValue(timeout))),
                arguments.GetValue(unsandboxed));
            Report(await Grader.GradeAsync(options, Say, cancellation), options.Results);
        });
    }

    // File names come from students, and must not be able to send commands to a terminal.
    private static void Say(string line) =>
        Console.WriteLine(string.Concat(line.Select(character => char.IsControl(character) ? '?' : character)));

    private static void Report(ClassResults results, string folder)
    {
        Say("");
        foreach (var line in results.Grades.Where(grade => grade.Flags.Any())
            .Select(grade => $"{grade.Student.Id}: {string.Join("; ", grade.Flags)}")
            .Concat(results.UnknownFiles.Select(path => $"unknown file: {path}")))
        {
            Say(line);
        }

        var graded = results.Grades.Count(grade => grade.Attempt.Receipt == Receipt.Received);
        Say($"Graded {graded} of {results.Grades.Length} students. Start with {Path.Combine(folder, "summary.html")}.");
        if (results.Grades.Count(grade => !grade.IsReadyToUpload) is > 0 and var unsettled)
        {
            Say($"Left out of canvas.csv and moodle.csv until you mend or accept them: {unsettled}.");
        }

        if (results.Grades.Count(grade => grade.AwaitsReader) is > 0 and var waiting)
        {
            Say($"Waiting for a manual mark: {waiting}. "
                + $"Enter the marks in {Path.Combine(folder, Adjustments.FileName)} and run this again.");
        }
    }
}
