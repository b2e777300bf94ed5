namespace GaNotebooks.Lessons;

internal static class StartExercises
{
    [Exercise("00.best")]
    public static Question Best(Dice dice)
    {
        double[][] points = [.. Enumerable.Range(0, 4).Select(_ => dice.Numbers(2, -9, 9, 0))];
        var values = points.Select(Problems.Sphere(2).Evaluate).ToArray();
        return new ValueQuestion("We minimise f = x₁² + x₂². What is f of the best of these four members?", values.Min())
        {
            Givens = [("members", points)],
            Slips = [(values.Max(), "That is the largest value. When minimising, the best member has the smallest.")],
            Hints = ["Work out f for each member. The square of a negative number is positive."],
            Working = [new Table().Column("point", points.Select(Format.Point)).Column("f", values).Numbered("member")],
        };
    }

    [Exercise("00.spin")]
    public static Question Spin(Dice dice)
    {
        var fitness = dice.Distinct(3, 5, 28);
        fitness = [.. fitness, 100 - fitness.Sum()];
        var wheel = new RouletteWheel();
        var draw = dice.Draw(wheel.Explain(fitness, Draws.Seeded(0)).Cumulative);
        var spin = wheel.Explain(fitness, Draws.Given(draw), picks: 1);
        return new ValueQuestion("The wheel is spun once, with this draw. Which member does it pick?", spin.Pool)
        {
            Givens = [("fitness", fitness), ("draw", draw)],
            Slips = [(spin.Pool[0] - 1,
                "That is one too early. Members count from 1, and the pick is the first whose running total reaches the draw.")],
            Hints = ["The fitness values add up to 100. Write down their running totals, and divide each by 100."],
            Working = [spin],
        };
    }

    [Exercise("00.objective")]
    public static Question Objective(Dice dice) => new FunctionQuestion(
        "Write the objective f = (x₁ − 3)² + x₂², whose minimum lies at (3, 0).",
        "double Bowl(double[] x)",
        (double[] x) => Problems.Sphere(2).Evaluate(x[0] - 3, x[1]))
    {
        Cases = [.. Enumerable.Range(0, 4).Select(_ => new object[] { dice.Numbers(2, -9, 9, 1) })],
        Slips =
        [
            ((double[] x) => Problems.Sphere(2).Evaluate(x[1] - 3, x[0]),
                "The variables are swapped: x₁ is x[0] and x₂ is x[1]."),
            ((double[] x) => Problems.Sphere(2).Evaluate(x[0] + 3, x[1]), "Its minimum lies at (−3, 0). Subtract the 3."),
        ],
        Hints = ["x₁ is x[0] and x₂ is x[1].", "In C#, ^ is not a power. Write Math.Pow(a, 2), or a * a."],
        Working = ["Hand the value back with return, and end the line with a semicolon."],
        Code = """
            double Bowl(double[] x)
            {
                return Math.Pow(x[0] - 3, 2) + Math.Pow(x[1], 2);
            }
            """,
    };
}
