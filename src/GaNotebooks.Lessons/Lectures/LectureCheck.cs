namespace GaNotebooks.Lessons;

/// <summary>
/// Printed beside computed, with a verdict. A difference without a stated reason fails <c>ga-notebooks run</c>.
/// </summary>
public sealed class LectureCheck : IDisplay
{
    private readonly Example example;
    private readonly Comparison[] rows;

    internal LectureCheck(Example example, (string Name, object Value)[] computed)
    {
        this.example = example;
        var names = string.Join("; ", example.Results.Select(result => result.Name));
        if (computed is not { Length: > 0 })
        {
            throw new ArgumentException($"Give at least one (name, value) pair to check. {example.Id} has: {names}.");
        }

        rows = [.. computed.Select(pair => new Comparison(
            example.Results.FirstOrDefault(result => result.Name == pair.Name)
                ?? throw new ArgumentException($"{example.Id} has no result \"{pair.Name}\". It has: {names}."),
            pair.Value))];
    }

    internal Verdict Verdict => rows.Max(row => row.Verdict);

    internal CheckReport Report => new(example.Id, Verdict == Verdict.Agrees && !IsPrinted ? Verdict.Unprinted : Verdict);

    private bool IsPrinted => rows.Any(row => row.Result.Printed is not null);

    /// <inheritdoc/>
    public string ToHtml()
    {
        var (verdict, tone, headline) = Verdict switch
        {
            Verdict.Agrees =>
                ("agrees", "good", IsPrinted ? "✓ Agrees with the lecture" : "✓ Agrees with an independent calculation"),
            Verdict.Explained => ("explained", "noted", "≈ Differs from the lecture, for a known reason"),
            _ => ("differs", "other", "≠ Differs from the lecture's example"),
        };
        var table = new Table()
            .Column("result",
                rows.Select(row => Html.From($"<span data-result=\"{example.Id}: {row.Result.Name}\">{row.Result.Name}</span>")))
            .Column(IsPrinted ? "printed" : "expected", rows.Select(row => Expected(row.Result, IsPrinted)))
            .Column("computed", rows.Select(row => row.Computed()))
            .Column("", rows.Select(row => row.Verdict switch { Verdict.Agrees => "✓", Verdict.Explained => "≈", _ => "≠" }));
        var reasons = rows.Where(row => row.Verdict == Verdict.Explained)
            .Select(row => (row.Result.Cause, row.Result.Reason)).Distinct()
            .Select(each => Html.Paragraph($"<b>{each.Cause}.</b> {each.Reason}"));
        var note = Verdict == Verdict.Differs
            ? Html.Paragraph(
                $"If you changed an input, this is what should happen. Put the inputs below back to get the example again.")
            : Html.Empty;
        var origins = example.Inputs.CountBy(input => input.Origin).OrderBy(count => count.Key)
            .Select(count => $"{Format.Value(count.Value)} {count.Key.ToString().ToLowerInvariant()}");
        var inputs = new LectureInputs(example).Markup();
        var body = Html.Paragraph($"<b>{headline}</b> <span class=\"quiet\">· {example.Id} · {example.Title}</span>")
            + table.Markup() + Html.Join(reasons) + note
            + Html.From($"<details><summary class=\"quiet\">Inputs ({origins}) and source</summary>{inputs}</details>");

        // These attributes repeat the report, for a check shown inside another value and for older tools. Those take any verdict
        // that they do not know for a difference, so "unprinted" has an attribute of its own.
        var unprinted = IsPrinted ? Html.Empty : Html.From($" data-unprinted");
        var box = Html.From($"<div class=\"box {tone}\">{body}</div>");
        return Html.From($"<div class=\"ga-check\" data-check=\"{example.Id}\" data-verdict=\"{verdict}\"{unprinted}>{box}</div>")
            .Framed();
    }

    private static Html Expected(ExampleResult result, bool isPrinted)
    {
        var text = string.Join(", ", (result.Printed ?? result.Recomputed!).Split(',').Select(Comparison.Unbroken))
            .Replace('-', '−');
        return result.Printed is null && isPrinted
            ? Html.From($"{text} <span class=\"quiet\">(not printed; recomputed)</span>")
            : Html.Of(text);
    }
}
