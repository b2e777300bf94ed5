using static GaNotebooks.Grading.ReportPage;

namespace GaNotebooks.Grading;

/// <summary>A class's essays on one question, with the model answer staying in view beside them.</summary>
internal static class EssaySection
{
    public static Html Of(PartForm part, IEnumerable<Grade> grades, string modelAnswer)
    {
        // Those that still need reading come first.
        var essays = grades.Where(grade => grade.Attempt.Parts.Any(each => each.Name == part.Name && each.AwaitsReader))
            .OrderBy(grade => grade.Adjustment.Marks.ContainsKey(part.Name) && !grade.ChangedSinceMarked.Contains(part.Name))
            .Select(grade => Essay(part, grade)).ToArray();
        var model = modelAnswer.Length > 0 ? modelAnswer : "The assignment gives none.";
        return essays.Length == 0 ? Html.Empty : Html.Template($"""
            <h2>Essays on {part.Name}, out of {part.Marks}</h2>
            <p>In {AdjustmentsFile.FileName}, put each mark under <code>{part.Name}</code> and each comment under
            <code>{part.Name} comment</code>. Then grade again.</p>
            <div class="essays"><aside><h4>Model answer</h4><p>{model}</p></aside><div>{essays}</div></div>
            """);
    }

    private static Html Essay(PartForm part, Grade grade)
    {
        var mark = grade.Parts.First(each => each.Name == part.Name);
        var state = mark.AwaitsReader ? "not marked yet"
            : Marks(mark.Earned, part.Marks) + (grade.ChangedSinceMarked.Contains(part.Name) ? ", but changed since" : "");
        var comment = grade.Adjustment.Comments.TryGetValue(part.Name, out var text) ? Note(text) : Html.Empty;
        return Html.Template($"<article><h4>{grade.Attempt.Label}: {state}</h4><p>{mark.Answer}</p>{comment}</article>\n");
    }
}
