using AngleSharp.Dom;

namespace GaNotebooks.Running.Site;

/// <summary>The frame around each page, and the contents page.</summary>
internal sealed class Layout(IReadOnlyList<Page> lessons, IReadOnlyList<Page> documents, bool hasPlotly)
{
    private const string CourseTitle = "Genetic algorithms, worked by hand and by code";

    public string Contents() => Document(CourseTitle, Html.Empty, Html.Template($"""
        <main class="contents">
        <h1>{CourseTitle}</h1>
        <p class="lead">Each lesson is a C# notebook, shown here with its outputs.
        Open the notebook itself to change a number and see what follows.</p>
        {List("Lessons", lessons, withSections: true)}
        {List("Reference", documents, withSections: false)}
        </main>
        """));

    public string Frame(Page page)
    {
        var series = (lessons.Contains(page) ? lessons : documents).ToList();
        var position = series.IndexOf(page);
        var head = Html.Empty;
        if (hasPlotly && page.Body.QuerySelector(".ga-chart") is not null)
        {
            head += Html.Raw("""<script src="assets/plotly.min.js"></script>""");
        }

        if (page.HasFormulas)
        {
            head += Html.Raw("""<link rel="stylesheet" href="assets/katex/katex.min.css">""");
            head += Html.Raw("""<script defer src="assets/katex/katex.min.js"></script>""");
        }

        return Document($"{page.Title} · GaNotebooks", head, Html.Template($"""
            <nav class="outline" aria-label="On this page">{page.Sections.Select(SectionLink)}</nav>
            <main>
            {Html.Raw(page.Body.InnerHtml)}
            <nav class="pager" aria-label="Previous and next">
            {Neighbour("prev", "Previous", series.ElementAtOrDefault(position - 1))}
            {Neighbour("next", "Next", series.ElementAtOrDefault(position + 1))}
            </nav>
            </main>
            """));
    }

    private static Html SectionLink(IElement heading) => Html.Template($"""<a href="#{heading.Id}">{Label(heading)}</a>""");

    // Formulas in a heading stay formulas; other markup, links above all, cannot go inside a link.
    private static Html Label(IElement heading) => Html.Join(heading.ChildNodes.Select(node =>
        node is IElement { ClassName: "math" } formula ? Html.Raw(formula.OuterHtml) : Html.Text(node.TextContent)));

    private static Html Neighbour(string relation, string label, Page? page) => page is null
        ? Html.Empty
        : Html.Template($"""<a rel="{relation}" href="{page.Address}"><small>{label}</small>{page.ShortTitle}</a>""");

    private static Html List(string heading, IReadOnlyList<Page> pages, bool withSections) => pages.Count == 0
        ? Html.Empty
        : Html.Template($"""
            <h2>{heading}</h2>
            <ul>
            {Html.Join(pages.Select(page => Entry(page, withSections)), "\n")}
            </ul>
            """);

    private static Html Entry(Page page, bool withSections)
    {
        var sections = withSections ? page.Sections.Where(section => section.QuerySelector(".math") is null).Take(4) : [];
        var flag = page.Failed ? Html.Raw(""" <em class="flag">failed</em>""") : Html.Empty;
        var topics = string.Join(" · ", sections.Select(section => section.TextContent));
        return Html.Template($"""
            <li><a href="{page.Address}"><span class="number">{page.Number}</span>
            <span>{page.ShortTitle}{flag}<small>{topics}</small></span></a></li>
            """);
    }

    private static string Document(string title, Html head, Html body) => Html.Template($"""
        <!DOCTYPE html>
        <html lang="en-GB">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{title}</title>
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

        """).ToString();
}
