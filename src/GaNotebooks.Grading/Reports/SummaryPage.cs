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
        var essays = results.Release.AnyVariant.Parts.Where(part => part.Kind == PartKind.Essay)
            .Select(part => EssaySection.Of(part, marked, master.ModelAnswer(part.Name)));
        var questions = marked.SelectMany(grade => grade.Questions)
            .GroupBy(question => question.Key, question => question.ToArray());
        return Whole($"{results.Release.Name}: class summary", Html.Template($"""
            <p>{marked.Length} of {results.Grades.Length} students were marked.{mean}</p>
            <h2>What needs you</h2>{Contents(results, concerns)}{concerns.Select(Section)}
            <div id="{Anchor(Essays)}">{essays}</div>
            {ToUpload(uploads)}{questions.Select(Question)}
            <script src="{Script}"></script><script>{Html.Raw(Draw)}</script>
            """));
    }

    private static string Anchor(string title) => title.ToLowerInvariant().Replace(' ', '-');

    private static Html Contents(ClassResults results, Concern[] concerns)
    {
        var unmarked = results.Marked.Sum(grade => grade.Parts.Count(part => part.AwaitsReader));
        var links = concerns.Select(concern => (concern.Title, Count: concern.Rows.Length))
            .Append((Title: Essays, Count: unmarked)).Where(each => each.Count > 0)
            .Select(each => Html.Template($"""<li><a href="#{Anchor(each.Title)}">{each.Title}</a>: {each.Count}</li>"""));
        return links.Any() || results.Notices.Count > 0
            ? Html.Template($"{results.Notices.Select(Note)}<ul>{links}</ul>")
            : Html.Template($"<p>Nothing.</p>");
    }

    private static Html Section(Concern concern) =>
        Html.Template($"""<h3 id="{Anchor(concern.Title)}">{concern.Title}</h3><p>{concern.Advice}</p>""")
        + Table(concern.Headings, concern.Rows);

    private static Html ToUpload(Upload[] uploads) => uploads.Length == 0
        ? Html.Empty
        : Html.Template($"<h2>To upload</h2>") + Table(["File", "How"], uploads.Select(each => (object[])[each.Name, each.Use]));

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
