using System.Text.Json;
using static GaNotebooks.Grading.ReportPage;

namespace GaNotebooks.Grading;

/// <summary>The class at a glance: what needs a decision, how each question went, and the essays to read.</summary>
internal static class SummaryPage
{
    public const string Script = "plotly.min.js";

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

    public static byte[] Of(ClassResults results)
    {
        var marked = results.Grades.Where(grade => grade.Attempt.Receipt == Receipt.Received).ToArray();
        var mean = marked.Length == 0
            ? ""
            : $" Their mean score is {Marks(marked.Average(grade => grade.FinalMarks ?? 0), marked[0].PossibleMarks)}.";
        string[][] flagged =
        [
            .. results.Grades.Where(grade => grade.Flags.Any())
                .Select(grade => (string[])[grade.Student.Id, grade.Student.Name, string.Join("; ", grade.Flags)]),
            .. results.UnknownFiles.Select(path => (string[])["", "", $"unknown file: {path}"]),
        ];
        var questions = marked.SelectMany(grade => grade.Questions)
            .GroupBy(question => question.Key, question => question.ToArray());
        string[][] essays =
        [
            .. from grade in marked
               from part in grade.Attempt.Parts
               where part.AwaitsReader
               select (string[])[grade.Student.Id, part.Name, part.Answer],
        ];
        var toLookAt = flagged.Length == 0
            ? Html.Empty
            : Html.Template($"<h2>To look at</h2>{Table(["Id", "Name", "Why"], flagged)}");
        var toRead = essays.Length == 0
            ? Html.Empty
            : Html.Template($"<h2>Essays</h2><p>Enter their marks in {Adjustments.FileName}, and grade again.</p>")
                + Table(["Id", "Part", "Answer"], essays);
        return Whole($"{results.Release.Name}: class summary", Html.Template($"""
            <p>{marked.Length} of {results.Grades.Length} students were marked.{mean}</p>
            {toLookAt}{questions.Select(Question)}{toRead}
            <script src="{Script}"></script><script>{Html.Raw(Draw)}</script>
            """));
    }

    private static Html Question(IGrouping<string, PartMark[]> question)
    {
        var counts = question.CountBy(parts => Math.Round(parts.Sum(part => part.Earned), 2))
            .OrderBy(count => count.Key).ToArray();
        var most = question.First().Sum(part => part.Marks);
        var bars = JsonSerializer.Serialize(
            new { x = counts.Select(count => count.Key), y = counts.Select(count => count.Value), most });
        var rows = question.SelectMany(parts => parts).GroupBy(part => part.Name).Select(part => (string[])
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
