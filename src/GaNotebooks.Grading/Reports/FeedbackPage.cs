using static GaNotebooks.Grading.ReportPage;

namespace GaNotebooks.Grading;

/// <summary>One student's marks and the reasons for them. It names no classmate, right answer or hidden case.</summary>
internal static class FeedbackPage
{
    public static byte[] Of(string assignment, Grade grade)
    {
        var final = grade.FinalMarks is { } marks
            ? Html.Template($"""<p class="score">{Marks(marks, grade.PossibleMarks)}</p>""")
            : Html.Empty;
        var notes = Notes(grade).Select(note => Html.Template($"""<p class="note">{note}</p>"""));
        var questions = grade.Attempt.Receipt == Receipt.Received ? grade.Questions.Select(Question) : [];
        return Whole($"{assignment}: {grade.Student.Name} ({grade.Student.Id})", final + Html.Join(notes) + Html.Join(questions));
    }

    public static IEnumerable<string> Notes(Grade grade) => new[]
    {
        grade.Attempt.Receipt switch
        {
            Receipt.Missing => "No notebook was found. Hand in your .ipynb or .dib file.",
            Receipt.Duplicate => "More than one notebook was handed in, so none was marked.",
            Receipt.Unreadable => $"Your file could not be read. {grade.Attempt.Reason}",
            _ => null,
        },
        grade.Attempt.EditedGivens is [_, ..] edited
            ? $"The given numbers of {string.Join(", ", edited)} are not those you were sent. "
                + "Your work was marked with the ones you were sent."
            : null,
        grade.AwaitsReader ? "Your written answer has not been marked yet, so the score may rise." : null,
        grade.Penalty > 0
            ? (grade.DaysLate > 0 ? "Penalty for lateness: " : "Penalty: ")
                + $"{CsvText.Number(grade.Penalty)} of the {CsvText.Number(grade.Earned)} marks that you earned."
            : null,
        grade.Comment.Length > 0 ? grade.Comment : null,
    }.OfType<string>();

    private static Html Question(IGrouping<string, PartMark> parts) =>
        Html.Template($"<h2>{parts.Key}: {Marks(parts.Sum(part => part.Earned), parts.Sum(part => part.Marks))}</h2>\n")
        + Table(
            ["Part", "Marks", "Your answer", "Comment"],
            parts.Select(part => (string[])[part.Name, Marks(part.Earned, part.Marks), part.Answer, part.Comment]));
}
