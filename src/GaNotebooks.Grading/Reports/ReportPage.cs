using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;

namespace GaNotebooks.Grading;

/// <summary>What the feedback and the summary share.</summary>
internal static class ReportPage
{
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);
    private static readonly string Style = Encoding.UTF8.GetString(Resources.Read(typeof(ReportPage), "report.css"));

    public static string Text(string text) => Encoder.Encode(text);

    public static string Marks(double earned, double marks) => $"{CsvText.Number(earned)} / {CsvText.Number(marks)}";

    /// <summary>Every cell is text.</summary>
    public static string Table(string[] headings, IEnumerable<string[]> rows) =>
        $"<table><tr>{string.Concat(headings.Select(heading => $"<th>{Text(heading)}</th>"))}</tr>\n"
        + string.Concat(rows.Select(row => $"<tr>{string.Concat(row.Select(cell => $"<td>{Text(cell)}</td>"))}</tr>\n"))
        + "</table>\n";

    public static byte[] Whole(string title, string body) => Encoding.UTF8.GetBytes($"""
        <!DOCTYPE html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{Text(title)}</title>
        <style>{Style}</style>
        <h1>{Text(title)}</h1>
        {body}
        </html>
        """);
}
