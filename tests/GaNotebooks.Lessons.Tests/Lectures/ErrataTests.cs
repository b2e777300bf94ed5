using System.Text;

namespace GaNotebooks.Lessons.Tests;

/// <summary>Makes docs/errata.md from data/, and fails when the page is out of date.</summary>
public class ErrataTests
{
    private const string Setting = "GA_NOTEBOOKS_UPDATE";

    [Fact]
    public void The_errata_page_is_what_the_data_gives()
    {
        var path = Path.Combine(Course.Root, "docs", "errata.md");
        if (Environment.GetEnvironmentVariable(Setting) == "1")
        {
            File.WriteAllText(path, Page());
        }

        Assert.True(Page() == File.ReadAllText(path).ReplaceLineEndings("\n"),
            $"docs/errata.md is out of date. Run this test with {Setting}=1.");
    }

    private static string Page() => $"""
        # Errata

        <!-- Made from data/lectures by ErrataTests. Change the data, not this page. -->

        If your hand calculation disagrees with a lecture, look here first. These are all the places that we know of where a
        printed number differs from a recomputation. Most are small slips in long calculations. One, in K16's program,
        changes how mutation behaves.
        We worked from transcripts and scans, and leave out whatever may be a fault of our copy.
        [Lessons](lessons.md) names the sources.

        ## The count

        | Examples | How many |
        |---|---|
        | Agree with the lecture, to the precision that it prints | {Catalogue.Examples.Count(Agrees)} |
        | Differ from it, for a reason given below | {Catalogue.Examples.Count(Differs)} |
        | Have no printed result | {Catalogue.Examples.Count(IsUnprinted)} |
        | All | {Catalogue.Examples.Count} |

        An example with no printed result is checked against a calculation made outside the engine. These are
        {string.Join(", ", Catalogue.Examples.Where(IsUnprinted).Select(example => example.Id))}.

        ## Slips
        {Entries(Cause.Erratum)}
        ## Early rounding

        Here the lecture's method is right, and digits were dropped on the way.
        {Entries(Cause.Rounding)}
        """;

    private static bool IsUnprinted(Example example) => example.Results.All(result => result.Printed is null);

    private static bool Differs(Example example) => example.Results.Any(result => result.Cause is not null);

    private static bool Agrees(Example example) => !IsUnprinted(example) && !Differs(example);

    private static string Entries(Cause cause)
    {
        var text = new StringBuilder();
        foreach (var example in Catalogue.Examples.Where(example => example.Results.Any(result => result.Cause == cause)))
        {
            var lesson = Course.Lessons.First(lesson =>
                Course.SavedHtml(lesson).Contains($"data-check=\"{example.Id}\"", StringComparison.Ordinal));
            text.Append('\n').Append(
                $"### {example.Id}: {example.Title}\n\nWorked in [lesson {lesson[..2]}](../notebooks/{lesson}).\n".AsSpan());
            foreach (var results in example.Results.Where(result => result.Cause == cause).GroupBy(result => result.Reason))
            {
                text.Append("\n| Result | Printed | Recomputed |\n|---|---|---|\n")
                    .AppendJoin("", results.Select(result => $"| {result.Name} | {result.Printed} | {result.Recomputed} |\n"))
                    .Append('\n').Append(results.Key).Append('\n');
            }
        }

        return text.ToString();
    }
}
