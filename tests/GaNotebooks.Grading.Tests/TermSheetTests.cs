namespace GaNotebooks.Grading.Tests;

public sealed class TermSheetTests : IDisposable
{
    private readonly Classroom room = new();

    public void Dispose() => room.Dispose();

    [Fact]
    public async Task Students_are_joined_by_email_or_by_id_and_name_and_never_by_an_id_alone()
    {
        new LastRun(1, "one", 20, [Graded("1", "A", 10, "a@example.com"), Graded("2", "B", 20), Graded("3", "C", 5)])
            .Write(room.PathOf("one"));
        new LastRun(1, "two", 5,
            [Graded("9", "A", 2.5, "A@example.com"), new("2", "B", 4, "carries the numbers of 9", false), Graded("3", "D", 1)])
            .Write(room.PathOf("two"));

        Assert.Contains("2 rows share an id", await room.SucceedAsync("gradebook", "one", "two", "--out", "term.csv"));

        Assert.Equal(
            """
            id,name,one / 20,two / 5,total,max_total,percent,notes
            1,A,10,2.5,12.5,25,50,
            2,B,20,,20,25,80,two: carries the numbers of 9
            3,C,5,,5,25,20,may be the same student as D (3). two: not in the roster
            3,D,,1,1,25,4,may be the same student as C (3). one: not in the roster
            """,
            room.Read("term.csv").ReplaceLineEndings("\n").TrimEnd());
    }

    [Fact]
    public void The_sheet_replaces_its_own_earlier_form_and_nothing_else()
    {
        string Refusal(params string[] folders) => Assert.Throws<ProblemException>(() => Write(folders)).Message;
        void Write(params string[] folders) =>
            TermSheet.Write([.. folders.Select(room.PathOf)], room.PathOf("term.csv"), _ => { });
        foreach (var score in new[] { 1, 2 })
        {
            new LastRun(1, "one", 2, [Graded("1", "A", score)]).Write(room.PathOf("one"));
            Write("one");
            Assert.Contains($"1,A,{score},", room.Read("term.csv"));
        }

        room.Write("term.csv", "my own work");
        Assert.Contains("you have edited it", Refusal("one"));
        Assert.Contains("holds no results", Refusal("one", "nowhere"));
        Assert.Contains("Two of these folders", Refusal("one", "one"));
        Assert.Equal("my own work", room.Read("term.csv"));
    }

    private static LastGrade Graded(string id, string name, double score, string email = "") =>
        new(id, name, score, "graded", true) { Email = email };
}
