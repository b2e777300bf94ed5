namespace GaNotebooks.Lessons.Tests;

public class FeedbackTests
{
    private static readonly Exercise Function = new("02.integer");

    [Theory]
    [InlineData(true, "Change the practice number", 1.2345, 7)]
    [InlineData(true, "Change the practice number", 1.23, 7)]
    [InlineData(false, "That is close", 1.26, 7)]
    [InlineData(false, "in position 2", 1.23, 8)]
    [InlineData(false, "Put 2 numbers", 1.23)]
    [InlineData(false, "Put 2 numbers", "1.23", 7)]
    [InlineData(false, "none of the usual slips", double.NaN, 0)]
    public void An_answer_is_told_how_it_falls_short(bool isRight, string words, params object[] answer)
    {
        var feedback =
            new ValueQuestion("", new[] { 1.2345, 7 }, places: 2) { Hints = [], Working = [] }.Judge(Flatten.Items(answer));
        Assert.Equal(isRight ? Mark.Right : Mark.Wrong, feedback.Mark);
        Assert.Contains(words, feedback.Message);
    }

    [Fact]
    public void An_unwritten_function_counts_as_unanswered() =>
        Assert.Equal(Mark.Unanswered, Function.Answer(int (string bits) => throw new NotImplementedException()).Feedback.Mark);

    [Fact]
    public void A_function_that_throws_is_reported_as_text() =>
        Assert.Contains("&lt;oops&gt;", Function.Answer(int (string bits) => throw new InvalidDataException("<oops>")).ToHtml());

    [Fact]
    public void The_wrong_kind_of_answer_is_explained()
    {
        Assert.Contains("int DecodedValue(string bits)", Function.Answer((int bits) => bits).Feedback.Message);
        Assert.Contains("int DecodedValue(string bits)", Function.Answer(5).Feedback.Message);
        Assert.Contains("not a function", new Exercise("02.decode").Answer(() => 1).Feedback.Message);
    }
}
