using System.IO.Compression;
using System.Text;
using GaNotebooks.Common.Assignments;

namespace GaNotebooks.Grading.Tests;

/// <summary>Rosters, zips, adjustments and import files, without a kernel.</summary>
public sealed class ClassFileTests : IDisposable
{
    private const string Canvas =
        "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (77)\n    Points Possible,,,,,50.00\n"
        + "\"Up, Made\",101,007,mu,A,\n\"Two, Made\",102,008,mt,A,\n";
    private const string Moodle =
        "Identifier,Full name,Email address,Status,Grade,Maximum Grade,Grade can be changed,"
        + "Last modified (submission),Last modified (grade),Feedback comments\n"
        + "Participant 101,Made Up,up@example.com,Submitted,,100.00,Yes,-,-,\n";
    private const string GermanMoodle =
        "ID;Vollständiger Name;E-Mail-Adresse;Status;Bewertung;Bestwertung;Bewertung kann geändert werden;"
        + "Zuletzt geändert (Abgabe);Zuletzt geändert (Bewertung)\n"
        + "Teilnehmer/in101;Made Up;up@example.com;Abgegeben;;100,00;Ja;-;-\n";

    private readonly Classroom room = new();

    public void Dispose() => room.Dispose();

    [Theory]
    [InlineData("id,name\n007,Zoë Up\n", "utf-8")]
    [InlineData("\uFEFFsep=;\r\nClass list\r\n\r\n Name ; ID \r\nZoë  Up;007\r\n;\r\n", "utf-16")]
    [InlineData("Student ID\tFirst name\tSurname\r007\tZoë\tUp", "latin1")]
    public void A_roster_reads_however_it_was_saved(string text, string encoding)
    {
        File.WriteAllBytes(room.Write("roster.csv", ""), Encoding.GetEncoding(encoding).GetBytes(text));
        Assert.Equal([("007", "Zoë Up")],
            RosterFile.Read(room.PathOf("roster.csv"), _ => { }).Students.Select(student => (student.Id, student.Name)));
    }

    [Fact]
    public void A_roster_in_another_code_page_is_refused_and_not_garbled()
    {
        File.WriteAllBytes(
            room.Write("roster.csv", ""), CodePagesEncodingProvider.Instance.GetEncoding(1251).GetBytes("id,name\n1,Студент"));
        Assert.Contains(
            "CSV UTF-8", Assert.Throws<ProblemException>(() => RosterFile.Read(room.PathOf("roster.csv"), _ => { })).Message);
    }

    [Theory]
    [InlineData("number,who\n1,A", "no row of headings")]
    [InlineData("id,name\n", "lists 0 students")]
    [InlineData("id,name\nab,A\nAB,B", "line 3: the id AB is there twice")]
    [InlineData("id,name\n../x,A", "cannot name a folder")]
    [InlineData("id,name\nab.,A", "cannot name a folder")]
    [InlineData("id,name\nAux,A", "Windows keeps it for a device")]
    [InlineData("id,name\nnul .x,A", "Windows keeps it for a device")]
    [InlineData("id,name\nCOM²,A", "Windows keeps it for a device")]
    [InlineData("id,name\nEveryone,A", "stands for the whole class")]
    [InlineData("id,name\n,A", "the id is empty")]
    [InlineData("id,name\n1.23E+08,A", "a spreadsheet has changed")]
    [InlineData("id,name\n1,Up, Made", "more cells than there are headings")]
    [InlineData("id,name\n1,\"Made Up\n2,Made Two\n", "a quote that is not closed")]
    public void A_bad_roster_is_refused_with_its_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<ProblemException>(() => ReleaseFor(text)).Message);

    [Theory]
    [InlineData(Canvas, "upmade_LATE_101_5551_quiz-1.ipynb", "101")]
    [InlineData(Canvas, "twomade_102_101_quiz.dib", "102")]
    [InlineData(Canvas, "stranger_103_101_quiz.ipynb", null)]
    [InlineData(Canvas, "class/102/anything.ipynb", "102")]
    [InlineData(Canvas, "quiz-101.ipynb", "101")]
    [InlineData(Canvas, "quiz (101).ipynb", null)]
    [InlineData(Canvas, "101/quiz.pdf", null)]
    [InlineData(Moodle, "Made Up_101_assignsubmission_file/quiz.ipynb", "101")]
    [InlineData(Moodle, "Made Up_101_assignsubmission_file_/quiz.ipynb", "101")]
    [InlineData(Moodle, "Made Up_101_assignsubmission_file_quiz.ipynb", "101")]
    [InlineData(Moodle, "Made Up_999_assignsubmission_file_quiz.ipynb", null)]
    [InlineData("id,name\nmu,Made Up", "Made Up_5_assignsubmission_file/quiz.ipynb", "mu")]
    public void A_file_in_a_zip_finds_its_owner_or_is_listed(string roster, string path, string? owner)
    {
        using var files =
            new SubmissionFiles(Zip((path, 1), ("__MACOSX/._quiz.ipynb", 1), ("101/.ipynb_checkpoints/quiz.ipynb", 1)));
        var matching = new Matching(files.All, ReleaseFor(roster));
        Assert.Equal(owner is null ? [] : [owner], matching.Files.Keys);
        Assert.Equal(owner is null ? [path] : [], matching.Unknown);
    }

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
        using var files = new SubmissionFiles(Zip(("../escaped.ipynb", 1), ("bomb.ipynb", 25_000_000)));
        Assert.Single(files.All[0].Read());
        Assert.Contains("larger than 20 MB", Assert.Throws<ProblemException>(files.All[1].Read).Message);
        Assert.Empty(Directory.GetFiles(room.PathOf(".."), "escaped*", SearchOption.AllDirectories));
        Assert.Contains(
            "not a zip", Assert.Throws<ProblemException>(() => new SubmissionFiles(room.Write("other.zip", "text"))).Message);
    }

    [Fact]
    public void Import_files_repeat_the_roster_and_scale_to_its_points()
    {
        Assert.Equal(
            "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (77)\r\nPoints Possible,,,,,50\r\n"
            + "\"Up, Made\",101,007,mu,A,37.5\r\n\"Two, Made\",102,008,mt,A,37.5\r\n",
            Encoding.UTF8.GetString(Gradebook.Canvas(ThreeOfFour(Canvas))));
        Assert.Equal(Moodle.Replace("Submitted,,", "Submitted,75,").ReplaceLineEndings("\r\n"),
            Encoding.UTF8.GetString(Gradebook.Moodle(ThreeOfFour(Moodle))));
        Assert.Contains("Teilnehmer/in101,Made Up,up@example.com,Abgegeben,75,",
            Encoding.UTF8.GetString(Gradebook.Moodle(ThreeOfFour(GermanMoodle))));
    }

    [Fact]
    public void A_name_is_never_a_formula() =>
        Assert.Contains("a,'=1+1,3,4,graded,3", Encoding.UTF8.GetString(Gradebook.Grades(ThreeOfFour("id,name\na,=1+1"))));

    [Theory]
    [InlineData("id,q1.x\n101,5", "q1.x is \"5\". Give a number from 0 to 4")]
    [InlineData("id,q9\n101,1", "a column \"q9\"")]
    [InlineData("id,penalty\n999,1", "no student has the id")]
    [InlineData("id,due\n101,03/04/2027 10:00", "more than one way")]
    [InlineData("id,q1.x\n101,2,5", "more cells than there are headings")]
    public void A_doubtful_adjustment_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<ProblemException>(() =>
            Adjustments.Read(room.Write("adjustments.csv", text), ReleaseFor(Canvas), _ => { })).Message);

    private Release ReleaseFor(string roster) =>
        new(1, "quiz", "", RosterFile.Read(room.Write("roster.csv", roster), _ => { }), new()
        {
            ["101"] = new([new("q1", null, [new("q1.x", PartKind.Numbers, 4, "")])], []),
        });

    private ClassResults ThreeOfFour(string roster)
    {
        var release = ReleaseFor(roster);
        return new(release, [.. release.Roster.Students.Select(student =>
            new Grade(new(student, Receipt.Received) { Parts = [new("q1.x", 3, 4, "", "")] }, new([])))], []);
    }

    private string Zip(params (string Path, int Bytes)[] entries)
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
