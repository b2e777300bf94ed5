using System.Text;
using GaNotebooks.Running.Notebooks;
using static GaNotebooks.Grading.CsvText;

namespace GaNotebooks.Grading;

/// <summary>The grades and the feedback as Canvas imports them.</summary>
internal static class CanvasUploads
{
    public const string GradesName = "canvas.csv", FeedbackName = "canvas-feedback.zip";

    public static IEnumerable<Upload> Of(ClassResults results)
    {
        var export = results.Export?.Site == RosterKind.Canvas ? results.Export : null;
        if (results.ComeFrom(RosterKind.Canvas))
        {
            return [Grades(results, export, takesRosterIds: false), Feedback(results)];
        }

        // Where no site has shown itself, the roster's ids may be Canvas's. Only the instructor knows.
        var hasNoSite = results is { Export: null, Release.Roster.Kind: RosterKind.Plain } && !results.ComeFrom(RosterKind.Moodle);
        return export is not null || hasNoSite ? [Grades(results, export, hasNoSite)] : [];
    }

    private static Upload Grades(ClassResults results, SiteExport? export, bool takesRosterIds)
    {
        // Canvas takes grades by user, and nothing but its own numbers says whose anonymous work is.
        var ready = results.Grades.Where(grade => grade.IsReadyToUpload).ToLookup(grade => grade.Attempt.IsAnonymous && grade.Adjustment.Accept != true);
        Upload.Note(results, ready[true], $"Anonymous work is left out of {GradesName} until you grade a download that has the names, or accept it");
        var rows = ready[false].Select(grade => (Grade: grade, Row: export?.RowOf(grade.Student)))
            .Select(each => (each.Grade, each.Row, Id: each.Grade.Attempt.File?.Origin is { Site: RosterKind.Canvas, IsAnonymous: false } origin
                ? origin.Number
                : takesRosterIds ? each.Grade.Student.Id : each.Row?.Id)).ToLookup(each => each.Id is not null);
        Upload.Note(results, rows[false].Select(each => each.Grade),
            $"Left out of {GradesName}, because only the gradebook, given with --export, has their Canvas ids");

        // Canvas sets the assignment's points from this file, so the instructor's own are repeated.
        var title = results.Column ?? results.Release.Name;
        var points = CsvTable.ParseNumber(export?.Sheet.Points.GetValueOrDefault(title) ?? "") ?? results.PossibleMarks;
        Upload.NoteOverwritten(results, rows[true].Select(each => each.Grade), title, points);

        // Canvas allows a SIS user id only together with a login id.
        string[] others = [.. export?.Sheet.Headings.Contains("SIS Login ID") == true
            ? export.Sheet.Headings.Intersect(["SIS User ID", "SIS Login ID"])
            : [], "Section"];
        return new(
            GradesName,
            Write([
                ["Student", "ID", .. others, title],
                ["Points Possible", "", .. others.Select(_ => ""), Number(points)],
                .. rows[true].Select(each => (string[])
                [
                    each.Row?.Name ?? each.Grade.Student.Name, each.Id!,
                    .. others.Select(heading => each.Row?.Row.GetValueOrDefault(heading) ?? ""),

                    // An assignment that is worth no points in Canvas can still hold a score.
                    Number(points > 0 ? Upload.Scaled(each.Grade.FinalMarks, points, results) : each.Grade.FinalMarks),
                ]),
            ]),
            takesRosterIds ? "Import it into Canvas only if the roster's ids are Canvas's own. Otherwise give its gradebook with --export."
            : results.Column is null ? $"In Canvas's gradebook, choose Import. It offers a new column, out of {Number(points)}; "
                + "to fill your own, use --export and --column."
            : $"In Canvas's gradebook, choose Import. It fills \"{title}\", out of {Number(points)}.");
    }

    // Canvas finds the submission by the file's name, and shows the feedback under the name that the student gave it.
    private static Upload Feedback(ClassResults results) => new(
        FeedbackName,
        Zip.Of(results.Grades.Where(grade => grade.IsReadyToUpload && grade.Attempt.File?.Origin?.Site == RosterKind.Canvas)
            .Select(grade => (grade.Attempt.File!.File.Name, WithFeedback(results.Release.Name, grade)))),
        "On the assignment's page in Canvas, choose Re-Upload Submissions.");

    /// <summary>The student's own cells come along, because they may save this over their work.</summary>
    private static byte[] WithFeedback(string assignment, Grade grade)
    {
        var (file, feedback) = (grade.Attempt.File!.File, FeedbackPage.AsMarkdown(assignment, grade));
        var isReadable = grade.Attempt.Receipt != Receipt.Unreadable;
        if (Dib.IsNameOf(file.Name))
        {
            return Encoding.UTF8.GetBytes($"{(isReadable ? TextDecoding.Decode(file.Read()) : "")}\n\n#!markdown\n\n{feedback}\n");
        }

        var own = isReadable ? NotebookFile.Parse(file.Name, file.Read(), withOutputs: false) : new([]);
        return Encoding.UTF8.GetBytes((own with { Cells = [new(CellKind.Markdown, feedback), .. own.Cells] }).ToJson());
    }
}
