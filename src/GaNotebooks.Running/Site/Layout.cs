using static System.Net.WebUtility;

namespace GaNotebooks.Running.Site;

/// <summary>The frame around each page, and the contents page.</summary>
internal sealed class Layout(IReadOnlyList<Page> lessons, IReadOnlyList<Page> documents, bool hasPlotly)
{
    private const string CourseTitle = "Genetic algorithms, worked by hand and by code";

    public string Contents() => Document(CourseTitle, "", $"""
        <main class="contents">
        <h1>{CourseTitle}</h1>
        <p class="lead">Each lesson is a C# notebook, shown here with its outputs.
        Open the notebook itself to change a number and see what follows.</p>
        {List("Lessons", lessons, withSections: true)}
        {List("Reference", documents, withSections: false)}
        </main>
        """);

    public string Frame(Page page)
    {
        var series = (lessons.Contains(page) ? lessons : documents).ToList();
        var position = series.IndexOf(page);
        var head = "";
        if (hasPlotly && page.Body.QuerySelector(".ga-chart") is not null)
        {
            head += """<script src="assets/plotly.min.js"></script>""";
        }

        if (page.HasFormulas)
        {
            head += """<link rel="stylesheet" href="assets/katex/katex.min.css">""";
            head += """<script defer src="assets/katex/katex.min.js"></script>""";
        }

        return Document($"{page.Title} · GaNotebooks", head, $"""
            <nav class="outline" aria-label="On this page">{string.Concat(page.Sections.Select(SectionLink))}</nav>
            <main>
            {page.Body.InnerHtml}
            <nav class="pager" aria-label="Previous and next">
            {Neighbour("prev", "Previous", series.ElementAtOrDefault(position - 1))}
            {Neighbour("next", "Next", series.ElementAtOrDefault(position + 1))}
            </nav>
            </main>
            """);
    }

    private static string SectionLink(AngleSharp.Dom.IElement heading) =>
        $"""<a href="#{HtmlEncode(heading.Id)}">{Label(heading)}</a>""";

    // Formulas in a heading stay formulas; other markup, links above all, cannot go inside a link.
    private static string Label(AngleSharp.Dom.IElement heading) => string.Concat(heading.ChildNodes.Select(node =>
        node is AngleSharp.Dom.IElement { ClassName: "math" } formula ? formula.OuterHtml : HtmlEncode(node.TextContent)));

    private static string Neighbour(string relation, string label, Page? page) =>
        page is null
            ? ""
            : $"""<a rel="{relation}" href="{page.Address}"><small>{label}</small>{HtmlEncode(page.ShortTitle)}</a>""";

    private static string List(string heading, IReadOnlyList<Page> pages, bool withSections) => pages.Count == 0 ? "" : $"""
        <h2>{heading}</h2>
        <ul>
        {string.Join('\n', pages.Select(page => Entry(page, withSections)))}
        </ul>
        """;

    private static string Entry(Page page, bool withSections)
    {
        var sections = withSections ? page.Sections.Where(section => section.QuerySelector(".math") is null).Take(4) : [];
        var flag = page.Failed ? """ <em class="flag">failed</em>""" : "";
        var topics = HtmlEncode(string.Join(" · ", sections.Select(section => section.TextContent)));
        return $"""
            <li><a href="{page.Address}"><span class="number">{page.Number}</span>
            <span>{HtmlEncode(page.ShortTitle)}{flag}<small>{topics}</small></span></a></li>
            """;
    }

    private static string Document(string title, string head, string body) => $"""
        <!DOCTYPE html>
        <html lang="en-GB">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{HtmlEncode(title)}</title>
        <link rel="icon" href="data:,">
        <link rel="stylesheet" href="assets/site.css">
        {head}
        <script defer src="assets/site.js"></script>
        </head>
        <body>
        <header><a class="name" href="index.html">GaNotebooks</a><a href="index.html">Contents</a></header>
        {body}
        </body>
        </html>

        """;
}
