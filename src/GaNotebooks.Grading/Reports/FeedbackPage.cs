using static GaNotebooks.Grading.ReportPage;

namespace GaNotebooks.Grading;

/// <summary>One student's marks and the reasons for them. It names no classmate, right answer or hidden case.</summary>
internal static class FeedbackPage
{
    public static byte[] Of(string assignment, Grade grade)
    {
        var score = grade.Score is { } total ? $"""<p class="score">{Marks(total, grade.MaxScore)}</p>""" : "";
        var questions = grade.Questions.Where(_ => grade.Attempt.Receipt == Receipt.Received).Select(question =>
            $"<h2>{Text(question.Key)}: {Marks(question.Sum(part => part.Earned), question.Sum(part => part.Marks))}</h2>\n"
            + Table(["Part", "Marks", "Your answer", "Comment"],
                question.Select(part => (string[])[part.Name, Marks(part.Earned, part.Marks), part.Answer, part.Comment])));
        return Whole(
            $"{assignment}: {grade.Student.Name} ({grade.Student.Id})",
            score + string.Concat(Notes(grade).Select(note => $"""<p class="note">{Text(note)}</p>"""))
                + string.Concat(questions));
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
            ? $"The given numbers of {string.Join(", ", edited)} are not those you were sent. Your work was marked with the ones you were sent."
            : null,
        grade.AwaitsReader ? "Your written answer has not been marked yet, so the score may rise." : null,
        grade.Penalty > 0
            ? (grade.DaysLate > 0 ? "Penalty for lateness: " : "Penalty: ")
                + $"{CsvText.Number(grade.Penalty)} of the {CsvText.Number(grade.Earned)} marks that you earned."
            : null,
        grade.Comment.Length > 0 ? grade.Comment : null,
    }.OfType<string>();
}
