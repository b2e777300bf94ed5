namespace GaNotebooks.Grading.Tests;

public sealed class ReleaseTests : IDisposable
{
    private readonly Classroom room = new();

    public static TheoryData<string> Shipped =>
        [.. Directory.GetFiles(Path.Combine(Classroom.Real.Root, "notebooks", "assignments"), "*.ipynb")
            .Select(Path.GetFileName)];

    public void Dispose() => room.Dispose();

    // Releasing rehearses one student's solution and untouched copy, and fails unless they earn everything and nothing.
    [Theory, MemberData(nameof(Shipped))]
    public async Task A_shipped_assignment_releases_with_different_numbers_for_each_student(string name)
    {
        var roster =
            room.Write("roster.csv", "id,name\n" + string.Concat(Enumerable.Range(1, 30).Select(id => $"{id},Made up\n")));
        await room.SucceedAsync(
            "release", Path.Combine(Classroom.Real.Root, "notebooks", "assignments", name), "--roster", roster, "--out", "out");
        var variants = Release.Read(room.PathOf("out/instructor")).Variants.Values;
        Assert.Distinct(variants.Select(variant => variant.Questions[0].Givens + variant.Questions[1].Givens));
        Assert.All(variants, variant => Assert.Equal(20, variant.Parts.Sum(part => part.Marks)));
        Assert.DoesNotMatch("SOLUTION|HIDDEN|Slip|One mark each", room.Read($"out/students/1/{name}"));
    }

    [Fact]
    public async Task A_late_joiner_changes_nobody_else_and_new_numbers_are_refused()
    {
        await room.CopyReleaseAsync();
        var before = room.Read("out/students/b/quiz.ipynb");
        room.Write("out/students/c/quiz.ipynb", "worked on");
        Assert.Contains(
            "Kept from the earlier release, though not in this roster: a, c, d", await room.ReleaseAsync("late", "b"));
        Assert.Equal((before, "worked on"), (room.Read("out/students/b/quiz.ipynb"), room.Read("out/students/c/quiz.ipynb")));
        Assert.InRange(room.Sum("late"), 200, 1998);

        var (exitCode, printed) =
            await Classroom.RunAsync(room.Releasing(["a"], [.. Classroom.Quiz.Select(cell => cell.Replace("100, 999", "1, 9"))]));
        Assert.Equal(1, exitCode);
        Assert.Contains("would get other numbers", printed);
    }

    [Theory]
    [InlineData("// END SOLUTION", "", "a region is not closed")]
    [InlineData("// END HIDDEN TESTS", "// BEGIN SOLUTION", "stands inside another region")]
    [InlineData("HIDDEN TESTS", "", "Students would see the key to q1")]
    [InlineData("SOLUTION", "", "An untouched copy answers q1.sum")]
    [InlineData("q1.a + q1.b); //", "0); //", "solution of q1.sum does not earn")]
    [InlineData("given.a - given.b", "given.b + given.a", "No fair numbers were found for q1")]
    public async Task An_authors_slip_is_named_and_nothing_is_written(string text, string slip, string message)
    {
        var (exitCode, printed) =
            await Classroom.RunAsync(room.Releasing(["a"], [.. Classroom.Quiz.Select(cell => cell.Replace(text, slip))]));
        Assert.Equal(1, exitCode);
        Assert.Contains(message, printed);
        Assert.False(Directory.Exists(room.PathOf("out")));
    }

    [Fact]
    public async Task A_students_copy_runs_and_checks_form_and_visible_cases()
    {
        await room.CopyReleaseAsync();
        var cells = room.Solution("a");
        (cells[2], cells[3]) =
            ("Assignment.Answer(\"q1.sum\", 1, 2); Assignment.Answer(\"q1.half\", 5);", cells[3].Replace("Math.Sqrt(x)", "x"));
        await room.SucceedAsync("run", room.Write("mine.ipynb", Classroom.Json(cells)), "--out", "site");
        var page = room.Read("site/mine.html");
        Assert.All(["✗ It wants 1 whole number", "✓ The form is right: 5", "For (0.25) it should give 0.5. It gives 0.25",
            "Not answered"], line => Assert.Contains(line, page));
    }
}
