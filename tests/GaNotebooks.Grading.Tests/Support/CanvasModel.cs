using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;

namespace GaNotebooks.Grading.Tests;

/// <summary>
/// The rules by which Canvas takes a gradebook and re-uploaded submissions, as its importer and its assignments have them.
/// </summary>
internal sealed class CanvasModel(params string[] users)
{
    /// <summary>By assignment id, or by title for an assignment that the import would create.</summary>
    public Dictionary<string, double> Points { get; } = [];

    public Dictionary<(string Assignment, string User), double> Scores { get; } = [];

    /// <summary>The file that each user's attachment gets as a comment.</summary>
    public Dictionary<(string User, string Attachment), string> Feedback { get; } = [];

    public void Import(byte[] file)
    {
        var rows = SiteCsv.Rows(file);
        var identity = rows[0] switch
        {
            ["Student", "ID", "SIS Login ID", "Section", _, ..] => 4,
            ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", _, ..] => 5,
            ["Student", "ID", "Section", _, ..] => 3,
            _ => throw new InvalidOperationException("Invalid header row"),
        };
        foreach (var (column, heading) in rows[0].Index().Skip(identity))
        {
            var assignment = Regex.Match(heading, @"\((\d+)\)$") is { Success: true } id ? id.Groups[1].Value : heading;
            foreach (var row in rows[1..])
            {
                var value = double.Parse(row[column], CultureInfo.InvariantCulture);
                if (row[0].Contains("Points Possible"))
                {
                    Points[assignment] = value;
                }
                else
                {
                    Assert.Contains(row[1], users);
                    Scores[(assignment, row[1])] = value;
                }
            }
        }
    }

    public void ReUpload(byte[] file)
    {
        using var zip = new ZipArchive(new MemoryStream(file));
        foreach (var entry in zip.Entries)
        {
            if (entry.Name.Split('_').Where(field => field.All(char.IsAsciiDigit)).ToArray() is [var user, var attachment, ..]
                && users.Contains(user))
            {
                Feedback[(user, attachment)] = new StreamReader(entry.Open()).ReadToEnd();
            }
        }
    }
}
