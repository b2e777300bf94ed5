using System.Text;
using static GaNotebooks.Engine.Tests.Catalogue;

namespace GaNotebooks.Engine.Tests;

public sealed class RememberedTests : IDisposable
{
    private const string Heading = "# GaNotebooks evaluations version 1 Minimize Reals 0:5\nx1,f1\n";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();
    private readonly List<double> calls = [];

    public static TheoryData<string> Names => [.. Algorithms.Keys];

    private string Csv => Path.Combine(folder.FullName, "evaluations.csv");

    private Problem Square => Problem.Minimize(x => { calls.Add(x[0]); return x[0] * x[0]; }, (0, 5));

    public void Dispose() => folder.Delete(recursive: true);

    [Theory, MemberData(nameof(Names))]
    public void After_a_crash_the_run_ends_as_an_unbroken_one_and_no_evaluation_is_lost(string name) => AssertReplays(
        count => Problem.Minimize(x => count(x[0] * x[0] + Math.Sqrt(x[1])), (-5, 5), (-1, 5)).SubjectTo(x => x[0] - 1),
        Algorithms[name]);

    [Fact]
    public void An_order_replays() =>
        AssertReplays(count => Problem.MinimizeOrder(order => count(Tours.Length(order)), 9),
            problem => new PermutationGa(problem));

    [Fact]
    public void Bits_replay() =>
        AssertReplays(count => Problem.MaximizeBits(bits => count(bits.CountOnes()), 70), problem => new BinaryGa(problem));

    [Fact]
    public void A_simulation_with_two_objectives_replays() => AssertReplays(
        count =>
            Problem.From(x => (A: count(x[0]), B: x[1] - x[0]), (0, 1), (0, 1)).SubjectTo(r => r.B).Minimize(r => r.A, r => r.B),
        problem => new Nsga2(problem));

    [Theory, InlineData(false), InlineData(true)]
    public void Each_whole_point_is_evaluated_once_on_any_number_of_threads(bool isParallel)
    {
        var seen = new System.Collections.Concurrent.ConcurrentBag<(double, double)>();
        var problem = Problem.Minimize(x => { seen.Add((x[0], x[1])); return x[0] + x[1]; }, (-5, 5), (0, 10)).Remembered()
            .WithIntegers(0, 1);
        var runs = new DifferentialEvolution(problem) { ParallelEvaluation = isParallel }.RunSeeds(3, 5);
        Assert.Equal((seen.Count, seen.Count, 300), (seen.Distinct().Count(), problem.PointsRemembered, runs[0].Evaluations));
        Assert.Equal(0, Square.PointsRemembered);
    }

    [Fact]
    public void The_file_holds_every_digit_and_each_value_at_once()
    {
        var problem = Problem.Maximize([x => x[0] + 0.2, _ => double.NaN], (0, 5), (1, 2)).Remembered(Csv).WithIntegers(1)
            .SubjectTo(_ => double.NegativeInfinity);
        problem.EvaluateAll(0.1, 1.2);
        Assert.Equal(
            "# GaNotebooks evaluations version 1 Maximize Reals 0:5 1:2:whole\n"
                + "x1,x2,f1,f2,g1\n0.1,1,0.30000000000000004,NaN,-Infinity\n",
            Encoding.ASCII.GetString(File.ReadAllBytes(Csv)));
    }

    [Fact]
    public void A_file_torn_at_any_byte_keeps_its_whole_lines_and_never_gives_a_cut_number()
    {
        const string Whole = Heading + "1,1\n3.5,12.25\n";
        for (var length = 0; length <= Whole.Length; length++)
        {
            File.WriteAllText(Csv, Whole[..length]);
            calls.Clear();
            Assert.All([1, 2], _ =>
            {
                var problem = Square.Remembered(Csv, check: false);
                Assert.Equal((1, 12.25), (problem.Evaluate(1), problem.Evaluate(3.5)));
            });
            Assert.Equal(length == Whole.Length ? [] : length >= Heading.Length + 4 ? [3.5] : [1, 3.5], calls);
            Assert.StartsWith(Whole[..length], File.ReadAllText(Csv));
        }
    }

    [Theory, InlineData("utf-8", "\n"), InlineData("utf-8", "\r\n"), InlineData("utf-16", "\r\n"), InlineData("utf-16BE", "\n")]
    public void A_file_that_an_editor_saved_with_a_byte_order_mark_is_read_and_added_to(string encoding, string lineEnd)
    {
        File.WriteAllText(Csv, (Heading + "1,1\n\n2,4\n").Replace("\n", lineEnd), Encoding.GetEncoding(encoding));
        Assert.All(
            [1, 2], _ => Assert.Equal([4, 9], new[] { 2.0, 3 }.Select(x => Square.Remembered(Csv, check: false).Evaluate(x))));
        Assert.Equal([3], calls);
    }

    [Fact]
    public void A_file_torn_in_the_middle_of_a_character_can_still_be_added_to()
    {
        File.WriteAllText(Csv, Heading + "1,1\n2,4", Encoding.Unicode);
        File.WriteAllBytes(Csv, File.ReadAllBytes(Csv)[..^1]);
        Assert.All([1, 2, 3], _ => Assert.Equal([1, 9], new[] { 1.0, 3 }.Select(x => Square.Remembered(Csv, false).Evaluate(x))));
        Assert.Equal([3], calls);
    }

    [Fact]
    public void Minus_zero_is_the_same_point_as_zero()
    {
        var problem = Square.Remembered();
        Assert.Equal((0, 0, 1), (problem.Evaluate(0.0), problem.Evaluate(-0.0), calls.Count));
    }

    [Theory]
    [InlineData("name,mark\nAda,9\n", "is not a file of evaluations")]
    [InlineData("\n", "is not a file of evaluations")]
    [InlineData("# GaNotebooks evaluations version 12 Minimize\n", "needs a later GaNotebooks")]
    [InlineData("# GaNotebooks evaluations version 1 Minimize Reals 0:5,\nx1,f1\n1,1\n", "saved by a spreadsheet")]
    [InlineData("# GaNotebooks evaluations version 1 Minimize Reals 0:5;\nx1;f1\n1;1\n", "saved by a spreadsheet")]
    [InlineData(Heading + "1,1\n2,four\n3,9\n", "line 4 does not hold 2 numbers")]
    [InlineData(Heading + "1\n", "line 3 does not hold 2 numbers")]
    [InlineData(Heading + "1,1,1\n2,", "line 3 does not hold 2 numbers")]
    [InlineData(Heading + "2,5\n", "holds the values (5) at (2), where the problem now gives (4), so a function has changed")]
    [InlineData(Heading + "2,4.0000001\n", "add check: false")]
    [InlineData(Heading + "2,NaN\n", "a function has changed")]
    public void A_foreign_damaged_or_outdated_file_is_refused_and_left_as_it_is(string text, string words)
    {
        File.WriteAllText(Csv, text);
        var climber = new HillClimbing(Square.Remembered(Csv));
        Assert.All([words, "Nothing in it was changed", Csv], each => Refusal.Says(each, () => climber.Run(1, Draws.Seeded(1))));
        Assert.Equal(text, File.ReadAllText(Csv));
    }

    [Fact]
    public void A_changed_problem_is_noticed()
    {
        Square.Remembered(Csv).Evaluate(2);
        Problem[] others =
        [
            Problem.Minimize(x => x[0] * x[0], (0, 6)), Problem.Maximize(x => x[0] * x[0], (0, 5)), Square.SubjectTo(x => x[0]),
            Square.WithIntegers(0), Problem.Minimize([x => x[0] * x[0], x => x[0]], (0, 5)),
        ];
        Assert.All(others, other => Refusal.Says("belongs to another problem", () => other.Remembered(Csv).EvaluateAll(2)));
        Refusal.Says("a function has changed", () => Square.Remembered(Csv).Shifted(1).Evaluate(2));
        Assert.Equal(Heading + "2,4\n", File.ReadAllText(Csv));
    }

    [Fact]
    public void A_changed_constraint_is_noticed()
    {
        Square.SubjectTo(x => x[0]).Remembered(Csv).Evaluate(2);
        Refusal.Says("a function has changed", () => Square.SubjectTo(x => x[0] - 1).Remembered(Csv).Evaluate(2));
    }

    [Fact]
    public void The_check_takes_a_finite_point_and_forgives_the_last_digits()
    {
        File.WriteAllText(Csv, Heading + "1,NaN\n2,4.000000000000001\n");
        var problem = Square.Remembered(Csv);
        Assert.Equal([double.NaN, 4.000000000000001], [problem.Evaluate(1), problem.Evaluate(2)]);
        Assert.Equal([2], calls);
    }

    [Fact]
    public void A_bad_path_fails_before_any_work_and_a_value_that_could_not_be_written_is_written_later()
    {
        Refusal.Says("cannot be written", () => Square.Remembered(Path.Combine(Csv, "missing.csv")).Evaluate(1));
        Refusal.Says("path", () => Square.Remembered(" "));
        Assert.Empty(calls);

        var problem = Square.Remembered(Csv);
        problem.Evaluate(1);
        folder.Delete(recursive: true);
        Refusal.Says("cannot be written", () => problem.Evaluate(2));
        folder.Create();
        Assert.Equal((4, 4), (problem.Evaluate(2), problem.Evaluate(2)));
        Assert.Equal([1, 2], calls);
        Assert.Equal(Heading + "2,4\n", File.ReadAllText(Csv));
    }

    private void AssertReplays(Func<Func<double, double>, Problem> state, Func<Problem, Algorithm> solve)
    {
        var (made, crashAt) = (0, 0);
        Run Cell(string path)
        {
            made = 0;
            var problem = state(value => ++made == crashAt ? throw new InvalidDataException("power cut") : value);
            return (solve(problem.Remembered(path)) with { PopulationSize = 6 }).Run(4, Draws.Seeded(1));
        }

        var (unbroken, points) = (Cell(null), made);
        crashAt = 10;
        Refusal.Says("power cut", () => Cell(Csv));
        crashAt = 0;
        Runs.AssertSame(unbroken, Cell(Csv));

        // Nine were stored, and one of those is evaluated again as a check.
        Assert.Equal((points - 9 + 1, points + 2), (made, File.ReadAllLines(Csv).Length));
    }
}
