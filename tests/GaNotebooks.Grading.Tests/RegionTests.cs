namespace GaNotebooks.Grading.Tests;

public sealed class RegionTests
{
    private static readonly Variant NoQuestions = new([], []);

    [Theory]
    [InlineData("// Begin Solution", "// End Solution")]
    [InlineData("// begin solution: by the formula", "// end solution")]
    [InlineData("### BEGIN_SOLUTIONS", "### END  SOLUTION")]
    [InlineData("/* Begin hidden test */", "/* end-hidden-tests */")]
    [InlineData("=== BEGIN MARK SCHEME ===", "=== END MARK SCHEME ===")]
    [InlineData("<!-- begin marking scheme -->", "**End mark scheme**")]
    public void A_region_is_removed_however_its_markers_are_written(string begin, string end) =>
        Assert.All([CellKind.Code, CellKind.Markdown], kind =>
            Assert.Matches(@"\Abefore\n(// Your code goes here.\n)?after\z",
                Copy(kind, $"before\n{begin}\nsecret\n{end}\nafter")));

    [Theory]
    [InlineData("// START SOLUTION")]
    [InlineData("// BEGIN ANSWER")]
    [InlineData("// BEGIN SOLUTON")]
    [InlineData("// begin hidden")]
    [InlineData("// SOLUTION BEGINS")]
    [InlineData("**Begin mark scheme:** one mark for each")]
    public void A_marker_that_is_nearly_right_is_refused(string marker) =>
        Assert.Contains("students would see it",
            Assert.Throws<ProblemException>(() => Copy(CellKind.Code, $"{marker}\nsecret")).Message);

    [Fact]
    public void Prose_may_use_the_same_words()
    {
        const string Prose = "In the end solution quality counts, so begin solution design early.";
        Assert.Equal(Prose, Copy(CellKind.Markdown, Prose));
    }

    [Fact]
    public void The_model_answer_has_the_mark_scheme_of_its_own_question()
    {
        var master = new MasterText(new(
        [
            new(CellKind.Markdown, "## One\nBEGIN MARK SCHEME\nNot this.\nEND MARK SCHEME"),
            new(CellKind.Markdown, "## Two"),
            new(CellKind.Code, "Assignment.Answer(\"q2.essay\", \"The model.\");"),
            new(CellKind.Markdown, "BEGIN MARK SCHEME\nOne mark each.\nEND MARK SCHEME"),
            new(CellKind.Markdown, "## Three"),
        ]));
        Assert.Equal("The model.\n\nOne mark each.", master.ModelAnswer("q2.essay"));
    }

    private static string Copy(CellKind kind, string source) =>
        new Master(new([new(kind, source)])).Cells(NoQuestions, withSolutions: false, "", _ => "")[0].Source;
}
