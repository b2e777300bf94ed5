using AngleSharp.Html.Parser;
using GaNotebooks.Running.Notebooks;

namespace GaNotebooks.Running.Runs;

/// <summary>In rising order of weight: an example that is checked several times counts under the greatest.</summary>
internal enum Verdict
{
    /// <summary>The lecture prints no result to compare with. Ours agrees with an independent calculation.</summary>
    Unprinted,
    Agrees,
    Explained,
    Differs,
}

/// <summary>A comparison with a lecture's printed value, as a cell's output reports it.</summary>
internal sealed record LectureCheck(string Id, Verdict Verdict)
{
    public static IEnumerable<LectureCheck> In(Cell cell) =>
        from html in cell.HtmlOutputs
        where html.Contains("ga-check", StringComparison.Ordinal)
        from element in new HtmlParser().ParseDocument(html).QuerySelectorAll(".ga-check[data-check]")
        select new LectureCheck(element.GetAttribute("data-check")!, element.GetAttribute("data-verdict") switch
        {
            "agrees" => element.HasAttribute("data-unprinted") ? Verdict.Unprinted : Verdict.Agrees,
            "explained" => Verdict.Explained,
            _ => Verdict.Differs,
        });

    /// <summary>Counts examples, not showings: one that is checked twice counts once, under its greater verdict.</summary>
    public static int Count(IEnumerable<LectureCheck> checks, Verdict verdict) =>
        checks.GroupBy(check => check.Id).Count(example => example.Max(check => check.Verdict) == verdict);
}
