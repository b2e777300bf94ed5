using static GaNotebooks.Lessons.Format;

namespace GaNotebooks.Lessons;

/// <summary>The real operators' formulas with the numbers put in.</summary>
internal static class RealView
{
    public static Html Crossover(double[][] parents, double[][] children, IReadOnlyList<Step> steps, int[] numbers) =>
        StepView.Common(steps, "cross the pair", "copy the parents") + Lines(steps, parents, numbers)
        + Html.Paragraph(
            $"Parents {Point(parents[0])} and {Point(parents[1])} → children <b>{Point(children[0])}</b> and <b>{Point(children[1])}</b>");

    public static Html Mutation(double[] parent, double[] child, IReadOnlyList<Step> steps) =>
        StepView.Common(steps, "mutate", "leave it alone") + StepView.PositionDraws(steps, "variable")
            + Lines(steps, [parent], [])
        + Html.Paragraph($"Before {Point(parent)} → after <b>{Point(child)}</b>");

    private static Html Lines(IReadOnlyList<Step> steps, double[][] parents, int[] numbers)
    {
        Html Name(int variable) => parents[0].Length > 1 ? Html.From($"<b>{Variable(variable)}</b>: ") : Html.Empty;
        var lines = steps.Select(step => step switch
        {
            SbxStep sbx => Sbx(sbx, Name(sbx.Variable), parents[0][sbx.Variable], parents[1][sbx.Variable], numbers),
            BlendStep blend =>
                Blend(blend, Name(blend.Variable), parents[0][blend.Variable], parents[1][blend.Variable], numbers),
            LinearStep linear => Linear(linear, parents, numbers),
            PolynomialStep polynomial => Polynomial(polynomial, Name(polynomial.Variable)),
            RandomStep random => StepView.Block(
                Html.From($"{Name(random.Variable)}r = {random.R}"),
                $"x + (r − 0.5) Δ = {random.Before} + ({random.R} − 0.5) × {random.Width} = <b>{random.After}</b>"),
            ClipStep clip => StepView.Clip(clip),
            _ => null,
        }).OfType<Html>().ToArray();
        return Html.Join(lines.Take(Table.MostRows)) + Table.Cut(lines.Length, "steps");
    }

    private static Html Sbx(SbxStep step, Html name, double first, double second, int[] numbers)
    {
        var (branch, formula, filled) = step.U <= 0.5
            ? (step.U == 0.5 ? "= 0.5, so the children are the parents" : "< 0.5, so the children contract",
                "2u", $"2 × {Number(step.U)}")
            : ("> 0.5, so the children expand", "1 / (2(1 − u))", $"1 / (2 × {Number(1 - step.U)})");
        var beta = Number(step.Beta, 5);
        return StepView.Block(
            Html.From($"{name}u = {step.U} {branch}"),
            $"β = ({formula})<sup>1/(η+1)</sup> = ({filled})<sup>1/{step.Eta + 1}</sup> = <b>{beta}</b>",
            $"child {numbers[0] + 1} = 0.5 [(1 + {beta}) × {Term(first)} + (1 − {beta}) × {Term(second)}] = <b>{step.First}</b>",
            $"child {numbers[1] + 1} = 0.5 [(1 − {beta}) × {Term(first)} + (1 + {beta}) × {Term(second)}] = <b>{step.Second}</b>");
    }

    private static Html Blend(BlendStep step, Html name, double first, double second, int[] numbers) => StepView.Block(
        Html.From($"{name}r = {step.R}"),
        $"γ = (1 + 2α) r − α = (1 + 2 × {step.Alpha}) × {step.R} − {step.Alpha} = <b>{step.Gamma}</b>",
        $"child {numbers[0] + 1} = (1 − γ) p₁ + γ p₂ = {1 - step.Gamma} × {Term(first)} + {Term(step.Gamma)} × {Term(second)} = <b>{step.First}</b>",
        $"child {numbers[1] + 1} = (1 − γ) p₂ + γ p₁ = {1 - step.Gamma} × {Term(second)} + {Term(step.Gamma)} × {Term(first)} = <b>{step.Second}</b>");

    private static Html Linear(LinearStep step, double[][] parents, int[] numbers)
    {
        string Parent(int index) => parents[index].Length > 1 ? Point(parents[index]) : Term(parents[index][0]);
        return new Table("Three candidates, of which the best two are kept")
            .Column("formula", step.Weights.Select(weight =>
                $"{Number(weight.First)} × {Parent(0)} {(weight.Second < 0 ? "−" : "+")} {Number(Math.Abs(weight.Second))} × {Parent(1)}"))
            .Column("candidate", step.Candidates.Select(candidate => Point(candidate.X)))
            .Column("f", step.Candidates.Select(candidate => candidate.Value))
            .Column("kept as", step.Candidates.Select((_, row) =>
                Array.IndexOf(step.Kept, row) is >= 0 and var child ? Text($"child {numbers[child] + 1}") : ""))
            .Marking(step.Kept.Contains)
            .Markup();
    }

    private static Html Polynomial(PolynomialStep step, Html name)
    {
        var delta = step.R < 0.5
            ? Html.From($"(2r)<sup>1/(η+1)</sup> − 1 = (2 × {step.R})<sup>1/{step.Eta + 1}</sup> − 1")
            : Html.From($"1 − (2(1 − r))<sup>1/(η+1)</sup> = 1 − (2 × {1 - step.R})<sup>1/{step.Eta + 1}</sup>");
        var branch = step.R < 0.5
            ? "< 0.5, so the step is down"
            : step.R > 0.5 ? "> 0.5, so the step is up" : "= 0.5, so there is no step";
        return StepView.Block(
            Html.From($"{name}r = {step.R} {branch}"),
            $"δ = {delta} = <b>{step.Delta}</b>",
            $"new value = {step.Before} + {Term(step.Delta)} × {step.Scale} = <b>{step.After}</b>");
    }
}
