using System.IO.Compression;

namespace GaNotebooks.Grading.Tests;

/// <summary>
/// A made-up class that commit c91d360 released, graded and marked by hand, with version 1 of every format. Only its copy of the
/// engine and the chart script are left out.
/// </summary>
public sealed class OlderResultsTests : IDisposable
{
    private readonly Classroom room = new();

    public OlderResultsTests() =>
        ZipFile.ExtractToDirectory(Path.Combine(AppContext.BaseDirectory, "Released", "class.zip"), room.PathOf("."));

    public void Dispose() => room.Dispose();

    [Fact]
    public void They_go_into_the_terms_sheet()
    {
        TermSheet.Write([room.PathOf("results")], room.PathOf("term.csv"), _ => { });
        Assert.Equal(["quiz / 5", "4.5", "3", ""],
            SiteCsv.Rows(File.ReadAllBytes(room.PathOf("term.csv"))).Select(row => row[2]));
    }

    [Fact]
    public async Task They_keep_their_marks_and_numbers_through_a_new_release_and_a_changed_essay_is_noticed()
    {
        var before = Release.Read(room.PathOf("out/instructor"));
        await room.SucceedAsync("release", room.Write("quiz.ipynb", room.Read("out/instructor/master.ipynb")), "--roster",
            room.Write("roster.csv", "id,name\na,Made-up A\nb,Made-up B\nc,Made-up C"), "--out", "out");
        Assert.All(Release.Read(room.PathOf("out/instructor")).Variants, each =>
            Assert.True(Release.HaveSameNumbers(before.Variants[each.Key], each.Value)));
        Assert.True(File.Exists(room.PathOf("out/handout/quiz.ipynb")));

        room.Write("in/b.ipynb", room.Read("in/b.ipynb").Replace("first essay", "second essay"));
        Assert.DoesNotContain("Moved", await room.GradeAsync());

        Assert.Equal(("4.5", "graded"), (room.Cell("a", "score"), room.Cell("a", "status")));
        Assert.Equal(("3", "graded; q1.essay has changed since it was marked"),
            (room.Cell("b", "score"), room.Cell("b", "status")));
        Assert.False(File.Exists(room.PathOf("results/moodle.csv")));
    }
}
