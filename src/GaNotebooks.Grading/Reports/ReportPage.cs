using System.Text;

namespace GaNotebooks.Grading;

/// <summary>What the feedback and the summary share.</summary>
internal static class ReportPage
{
    private static readonly Html Style = Html.Raw(Encoding.UTF8.GetString(Resources.Read(typeof(ReportPage), "report.css")));

    public static string Marks(double earned, double marks) => $"{CsvText.Number(earned)} / {CsvText.Number(marks)}";

    public static Html Note(string text) => Html.Template($"""<p class="note">{text}</p>""");

    public static Html Table(string[] headings, IEnumerable<object[]> rows)
    {
        var head = headings.Select(heading => Html.Template($"<th>{heading}</th>"));
        var body = rows.Select(row => Html.Template($"<tr>{row.Select(cell => Html.Template($"<td>{cell}</td>"))}</tr>\n"));
        return Html.Template($"<table><tr>{head}</tr>\n{body}</table>\n");
    }

    public static byte[] Whole(string title, Html body) => Encoding.UTF8.GetBytes(Html.Template($"""
        <!DOCTYPE html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{title}</title>
        <style>{Style}</style>
        <h1>{title}</h1>
        {body}
        </html>
        """).ToString());
}
