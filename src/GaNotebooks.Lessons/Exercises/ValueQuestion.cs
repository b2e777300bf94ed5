namespace GaNotebooks.Lessons;

/// <summary>A problem whose answer is a number, a bit string, a word or a list of them.</summary>
/// <param name="text">The task.</param>
/// <param name="answer">The right answer.</param>
/// <param name="places">Decimal places asked for; one unit in the last place is forgiven. 0 asks for exact whole numbers.</param>
internal sealed class ValueQuestion(string text, object answer, int places = 0) : Question(text)
{
    private readonly object[] right = Flatten.Items(answer);
    private readonly double tolerance = places == 0 ? 1e-9 : Math.Pow(10, -places) * (1 + 1e-9);

    public int Places => places;

    /// <summary>What each usual slip would give, and what to tell the student who makes it.</summary>
    public IReadOnlyList<(object Value, string Message)> Slips { get; init; } = [];

    /// <summary>For a question in which the number of values is part of the answer.</summary>
    public bool HidesCount { get; init; }

    public override string Instruction
    {
        get
        {
            if (HidesCount)
            {
                return "Put all of them between the brackets of Answer(), with commas between them.";
            }

            var isText = right[0] is string;
            var kind = isText ? right.All(item => ((string)item).All(digit => digit is '0' or '1')) ? "bit string" : "word"
                : places == 0 ? "whole number" : "number";
            var manner = isText ? ", in quotes," : places > 0 ? $", to {Format.Count(places, "decimal place")}," : "";
            var commas = right.Length > 1 ? ", with commas between them" : "";
            return $"Put {Format.Count(right.Length, kind)}{manner} between the brackets of Answer(){commas}.";
        }
    }

    public override int Ambiguities
    {
        get
        {
            object[][] all = [right, .. Slips.Select(slip => Flatten.Items(slip.Value))];
            return all.Select((one, index) =>
                all.Take(index).Count(other => Flatten.Same(one, other, places == 0 ? 0.9 : 3 * tolerance))).Sum();
        }
    }

    public override Html Solution => base.Solution
        + Html.Paragraph($"Answer: <b>{Rounded}</b>");

    private IEnumerable<object> Rounded => right.Select(item => item is double number ? Format.Fixed(number, places) : item);

    /// <summary>A slip may lead to a fraction where the right answer is whole, and the student will have rounded it.</summary>
    private double SlipTolerance => places == 0 ? 0.5 : tolerance;

    public override Feedback Judge(object[] answer)
    {
        if (answer.Length == 0)
        {
            return Feedback.Unanswered;
        }

        if (Flatten.Same(answer, right, tolerance))
        {
            return places == 0
                ? Feedback.Right
                : Feedback.Right with { Message = $"We get {Format.Value(Rounded)}. {Feedback.Right.Message}" };
        }

        if (Slips.FirstOrDefault(slip => Flatten.Same(answer, Flatten.Items(slip.Value), SlipTolerance)).Message is { } likely)
        {
            return Feedback.Wrong(likely);
        }

        if (answer.Length != right.Length || answer.Zip(right).Any(pair => pair.First.GetType() != pair.Second.GetType()))
        {
            return Feedback.Wrong($"You gave {Format.Value(answer)}. {Instruction}");
        }

        if (Flatten.Same([.. answer.OfType<double>().Order().Cast<object>()], [.. right.OfType<double>().Order().Cast<object>()],
            tolerance) && right[0] is double)
        {
            return Feedback.Wrong("Those are the right values, in another order. Read the question again.");
        }

        if (places > 0 && Flatten.Same(answer, right, 10 * tolerance))
        {
            return Feedback.Wrong("That is close. Keep more digits along the way, and round only at the end.");
        }

        var wrong = Enumerable.Range(1, right.Length)
            .Where(place => !Flatten.Same(answer[place - 1], right[place - 1], tolerance)).ToArray();
        return Feedback.Wrong(wrong.Length < right.Length
            ? $"Look again at what you have in position{(wrong.Length > 1 ? "s" : "")} {Format.Value(wrong)} "
                + "of your list; the rest is right."
            : "That is none of the usual slips. Open a hint and go through it step by step.");
    }
}
