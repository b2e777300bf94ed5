using System.Text.Json;
using static GaNotebooks.Grading.ReportPage;

namespace GaNotebooks.Grading;

/// <summary>The class at a glance: what needs a person, the essays to read, and how each question went.</summary>
internal static class SummaryPage
{
    public const string Script = "plotly.min.js";

    private const string Essays = "Essays to mark";

    private const string Draw = """
        for (const chart of document.querySelectorAll('[data-bars]')) {
          const { x, y, most } = JSON.parse(chart.dataset.bars);
          const axis = { gridcolor: '#8883', automargin: true, zeroline: false };
          Plotly.newPlot(chart, [{ type: 'bar', x, y, width: Math.max(most, 1) / 30, marker: { color: '#3b8fc4' } }], {
            height: 230, margin: { t: 10, r: 10 }, paper_bgcolor: '#0000', plot_bgcolor: '#0000',
            font: { color: getComputedStyle(chart).color },
            xaxis: { ...axis, title: { text: 'marks' }, range: [-0.5, most + 0.5] },
            yaxis: { ...axis, title: { text: 'students' }, dtick: Math.max(...y) < 8 ? 1 : undefined }
          }, { displayModeBar: false, responsive: true });
        }
        """;

    public static byte[] Of(ClassResults results, MasterText master, Concern[] concerns, Upload[] uploads)
    {
        Grade[] marked = [.. results.Marked];
        var mean = marked.Length == 0
            ? ""
            : $" Their mean score is {Marks(marked.Average(grade => grade.FinalMarks ?? 0), results.PossibleMarks)}.";
        var waiting = marked.Sum(grade => grade.Parts.Count(part => part.AwaitsReader));
        var contents = concerns.Select(concern => (concern.Title, Count: concern.Rows.Length))
            .Append((Title: Essays, Count: waiting)).Where(each => each.Count > 0)
            .Select(each => Html.Template($"""<li><a href="#{Anchor(each.Title)}">{each.Title}</a>: {each.Count}</li>""")).ToArray();
        var needs = contents.Length + results.Notices.Count == 0
            ? Html.Template($"<p>Nothing.</p>")
            : Html.Template($"{results.Notices.Select(Note)}<ul>{contents}</ul>");
        var questions = marked.SelectMany(grade => grade.Questions)
            .GroupBy(question => question.Key, question => question.ToArray());
        var essays = results.Release.AnyVariant.Parts.Where(part => part.Kind == PartKind.Essay).Select(part => Essay(part, marked, master));
        return Whole($"{results.Release.Name}: class summary", Html.Template($"""
            <p>{marked.Length} of {results.Grades.Length} students were marked.{mean}</p>
            <h2>What needs you</h2>{needs}{concerns.Select(Section)}
            <div id="{Anchor(Essays)}">{essays}</div>
            {(uploads.Length == 0 ? Html.Empty : Html.Template($"<h2>To upload</h2>{Table(["File", "How"], uploads.Select(Row))}"))}
            {questions.Select(Question)}
            <script src="{Script}"></script><script>{Html.Raw(Draw)}</script>
            """));
    }

    private static string Anchor(string title) => title.ToLowerInvariant().Replace(' ', '-');

    private static object[] Row(Upload upload) => [upload.Name, upload.Use];

    private static Html Section(Concern concern) => Html.Template(
        $"""<h3 id="{Anchor(concern.Title)}">{concern.Title}</h3><p>{concern.Advice}</p>{Table(concern.Headings, concern.Rows)}""");

    /// <summary>Those that need reading come first, and the model answer stays in view beside them.</summary>
    private static Html Essay(PartForm part, Grade[] marked, MasterText master)
    {
        var written = marked.Where(grade => grade.Attempt.Parts.Any(each => each.Name == part.Name && each.AwaitsReader))
            .Select(grade => (grade.Attempt.Label, Mark: grade.Parts.First(each => each.Name == part.Name),
                HasChanged: grade.ChangedSinceMarked.Contains(part.Name), Comment: grade.Adjustment.Comments.GetValueOrDefault(part.Name)))
            .OrderBy(each => !(each.Mark.AwaitsReader || each.HasChanged))
            .Select(each => Html.Template($"""
                <article><h4>{each.Label}: {(each.Mark.AwaitsReader ? "not marked yet" : Marks(each.Mark.Earned, part.Marks))}{(
                    each.HasChanged ? ", but changed since" : "")}</h4>
                <p>{each.Mark.Answer}</p>{(each.Comment is null ? Html.Empty : Note(each.Comment))}</article>
                """)).ToArray();
        var model = master.ModelAnswer(part.Name) is { Length: > 0 } text ? text : "The assignment gives none.";
        return written.Length == 0 ? Html.Empty : Html.Template($"""
            <h2>Essays on {part.Name}, out of {part.Marks}</h2>
            <p>In {AdjustmentsFile.FileName}, put each mark under <code>{part.Name}</code> and each comment under
            <code>{part.Name} comment</code>. Then grade again.</p>
            <div class="essays"><aside><h4>Model answer</h4><p>{model}</p></aside><div>{written}</div></div>
            """);
    }

    private static Html Question(IGrouping<string, PartMark[]> question)
    {
        var counts = question.CountBy(parts => Math.Round(parts.Sum(part => part.Earned), 2))
            .OrderBy(count => count.Key).ToArray();
        var most = question.First().Sum(part => part.Marks);
        var bars = JsonSerializer.Serialize(
            new { x = counts.Select(count => count.Key), y = counts.Select(count => count.Value), most });
        var rows = question.SelectMany(parts => parts).GroupBy(part => part.Name).Select(part => (object[])
        [
            part.Key,
            Marks(part.Average(mark => mark.Earned), part.First().Marks),
            string.Join('\n',
                part.Select(mark => mark.AwaitsReader ? "Not marked yet." : mark.Slip).OfType<string>().CountBy(slip => slip)
                .OrderByDescending(slip => slip.Value).Select(slip => Invariant($"{slip.Value} × {slip.Key}"))),
        ]);
        return Html.Template($"""<h2>{question.Key}</h2><div data-bars="{bars}"></div>""")
            + Table(["Part", "Mean", "Slips"], rows);
    }
}
