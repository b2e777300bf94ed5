using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using GaNotebooks.Running.Files;
using GaNotebooks.Running.Notebooks;
using GaNotebooks.Running.Site;
using static GaNotebooks.Running.Tests.Support.Cells;

namespace GaNotebooks.Running.Tests;

public sealed class SiteTests : IDisposable
{
    private readonly TestCourse course = new();
    private readonly List<string> notes = [];

    public void Dispose() => course.Dispose();

    [Fact]
    public async Task Pages_link_to_their_neighbours_to_each_other_and_to_the_manual()
    {
        course.AddLesson("01-first", Text("# 01 · Bits & <b>pieces</b>"));
        course.AddLesson(
            "02-second é", Text("# Second\n[a](01-first.ipynb#top) [b](../docs/errata.md) [c](setup.csx) [d](09-gone.ipynb)"));
        course.AddLesson("index", Text("no heading"));
        course.Write("docs/errata.md", "# Errata\n[back](../notebooks/02-second%20é.ipynb)");

        var pages = await BuildAsync();

        Assert.Equal(
            ["01-first.html", "02-second%20%C3%A9.html", "index-2.html", "errata.html"], Links(pages["index.html"], "main a"));
        Assert.Equal("01 Bits & pieces", pages["index.html"].QuerySelector("main a").TextContent.Replace('\n', ' '));
        Assert.Equal(["01-first.html#top", "errata.html"], Links(pages["02-second é.html"], ".prose a"));
        Assert.Equal(["01-first.html", "index-2.html"], Links(pages["02-second é.html"], "[rel=prev], a[rel=next]"));
        Assert.Empty(Links(pages["01-first.html"], "[rel=prev]"));
        Assert.Equal(["02-second%20%C3%A9.html"], Links(pages["errata.html"], ".prose a"));
        Assert.EndsWith("does not exist: 09-gone.ipynb", Assert.Single(notes), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Code_is_highlighted_and_text_stays_text()
    {
        const string Source = "var tag = \"<script>\"; // a < b && c\n\nList<int> café = [];";
        course.AddLesson(
            "01-code", Code(Source) with { Outputs = [new StreamOutput("stdout", "<i>1</i>")] }, Saved("<table><td>open"));

        var page = (await BuildAsync())["01-code.html"];

        Assert.Equal(Source, page.QuerySelector(".code pre").TextContent.TrimEnd().ReplaceLineEndings("\n"));
        Assert.Equal("var", page.QuerySelector(".code .keyword").TextContent);
        Assert.Equal("<i>1</i>", page.QuerySelector(".output").TextContent);
        Assert.NotNull(page.QuerySelector("main > .pager"));
    }

    [Theory]
    [InlineData("the $n$th of $a_1 * b_2 * c$", "n", "a_1 * b_2 * c")]
    [InlineData("so $$x =\n\\{1\\}$$ here", "[x =\n\\{1\\}]")]
    [InlineData("text\n$$\na\n- b < c\n$$\nmore", "[a\n- b < c]")]
    [InlineData("$$a$$\n\n$$b$$", "[a]", "[b]")]
    [InlineData("| a | b |\n|---|---|\n| $|x|$ | $y$ |", "|x|", "y")]
    [InlineData("$5 or $6, `$a$` and \\$b\\$")]
    public void Formulas_reach_the_page_untouched(string markdown, params string[] expected) => Assert.Equal(
        expected,
        new HtmlParser().ParseDocument(Markup.Prose(markdown)).QuerySelectorAll(".math")
            .Select(formula => formula.ClassList.Contains("display") ? $"[{formula.TextContent}]" : formula.TextContent));

    [Fact]
    public async Task Without_npm_a_damaged_KaTeX_is_not_used_and_formulas_stay_readable()
    {
        course.AddLesson("01-formula", Text(@"$\beta^2$"));
        course.Write($"artifacts/katex/katex-{Katex.Version}.tgz", "damaged");
        var tool = course.Tool();
        tool.Environment["PATH"] = "";

        var (exitCode, printed) = await TestCourse.RunAsync(tool);

        Assert.True(exitCode == 0, printed);
        Assert.Contains("shows formulas as TeX", printed, StringComparison.Ordinal);
        Assert.Contains(@">\beta^2<", course.Read("artifacts/site/01-formula.html"), StringComparison.Ordinal);
        Assert.DoesNotContain("katex", course.Read("artifacts/site/01-formula.html"), StringComparison.Ordinal);
    }

    [Fact]
    public void Writing_again_replaces_and_removes_only_what_we_wrote()
    {
        var site = new OwnedFolder(course.PathOf("out"), "site");
        course.Write("out/mine.html", "mine");
        site.Write(Files("one", "index.html", "old.html", "edited.html"));
        course.Write("out/edited.html", "my edit");

        Assert.Throws<ProblemException>(() => site.Write(Files("two", "index.html", "mine.html")));
        Assert.Throws<ProblemException>(() => site.Write(Files("two", "index.html", "edited.html")));
        Assert.Equal("one", course.Read("out/index.html"));

        site.Write(Files("two", "index.html"));
        Assert.Equal(
            ["two", "mine", "my edit"], new[] { "index", "mine", "edited" }.Select(name => course.Read($"out/{name}.html")));
        Assert.False(File.Exists(course.PathOf("out/old.html")));
    }

    private static Dictionary<string, byte[]> Files(string content, params string[] names) =>
        names.ToDictionary(name => name, _ => Encoding.UTF8.GetBytes(content));

    private static IEnumerable<string> Links(IDocument page, string selector) =>
        page.QuerySelectorAll(selector).Select(link => link.GetAttribute("href"));

    private async Task<Dictionary<string, IDocument>> BuildAsync() =>
        (await new CourseSite(course.Course, notes.Add).BuildAsync([], default))
        .ToDictionary(file => file.Key, IDocument (file) => new HtmlParser().ParseDocument(Encoding.UTF8.GetString(file.Value)));
}
