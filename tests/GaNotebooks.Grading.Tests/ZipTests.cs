using System.IO.Compression;
using System.Text;

namespace GaNotebooks.Grading.Tests;

public sealed class ZipTests : IDisposable
{
    private readonly Classroom room = new();

    public void Dispose() => room.Dispose();

    [Theory]
    [InlineData(437)]
    [InlineData(850)]
    [InlineData(65001)]
    public void A_zip_made_on_Windows_keeps_its_accents_and_loses_its_clutter(int codePage)
    {
        var names = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.UTF8;
        using (var zip = new ZipArchive(File.Create(room.Write("all.zip", "")), ZipArchiveMode.Create, false, names))
        {
            Array.ForEach([@"zoë\quiz.ipynb", @"zoë\Desktop.ini", "~$marks.xlsx"], name => zip.CreateEntry(name));
        }

        using var files = new SubmissionFiles(room.PathOf("all.zip"));
        Assert.Equal(["zoë/quiz.ipynb"], files.All.Select(file => file.Path));
    }

    [Fact]
    public void A_zip_cannot_expand_without_limit_or_write_anywhere()
    {
        using var files = new SubmissionFiles(Pack(("../escaped.ipynb", 1), ("bomb.ipynb", 25_000_000)));
        Assert.Single(files.All[0].Read());
        Assert.Contains("larger than 20 MB", Assert.Throws<ProblemException>(files.All[1].Read).Message);
        Assert.Empty(Directory.GetFiles(room.PathOf(".."), "escaped*", SearchOption.AllDirectories));
        Assert.Contains(
            "not a zip", Assert.Throws<ProblemException>(() => new SubmissionFiles(room.Write("other.zip", "text"))).Message);
    }

    private string Pack(params (string Path, int Bytes)[] entries)
    {
        using var zip = new ZipArchive(File.Create(room.Write("all.zip", "")), ZipArchiveMode.Create);
        foreach (var (path, bytes) in entries)
        {
            using var stream = zip.CreateEntry(path).Open();
            stream.Write(new byte[bytes]);
        }

        return room.PathOf("all.zip");
    }
}
