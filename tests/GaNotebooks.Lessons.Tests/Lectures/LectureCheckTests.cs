using System.Globalization;

namespace GaNotebooks.Lessons.Tests;

public class LectureCheckTests
{
    [Theory]
    [InlineData(1.6667, true)]
    [InlineData(1.6749, true)]
    [InlineData(1.6751, false)]
    [InlineData(1.66, false)]
    [InlineData(double.NaN, false)]
    public void A_number_agrees_only_if_it_rounds_to_the_printed_1_67(double computed, bool agrees) =>
        Assert.Equal(agrees ? Verdict.Agrees : Verdict.Differs, Lecture.Check("K14.value", ("precision", computed)).Verdict);

    [Fact]
    public void A_printed_whole_number_must_be_met_exactly() =>
        Assert.Equal(Verdict.Differs, Lecture.Check("K14.value", ("x", 15.3)).Verdict);

    [Fact]
    public void A_list_of_another_length_differs() =>
        Assert.Equal(Verdict.Differs, Lecture.Check("K14.decode", ("decoded values", new[] { 18, 0 })).Verdict);

    [Fact]
    public void Where_the_lecture_slips_only_the_pinned_value_passes()
    {
        Assert.Equal(Verdict.Explained, Lecture.Check("GA.decode", ("precision", 0.4)).Verdict);
        Assert.Equal(Verdict.Differs, Lecture.Check("GA.decode", ("precision", 0.375)).Verdict);
    }

    [Fact]
    public void One_differing_row_decides_the_verdict_and_gets_a_calm_note()
    {
        var html = Lecture.Check("K14.value", ("decoded value", 6), ("x", "<b>")).ToHtml();
        Assert.Contains("data-check=\"K14.value\" data-verdict=\"differs\"", html);
        Assert.Contains("If you changed an input", html);
        Assert.Contains("<mark>&lt;b&gt;</mark>", html);
    }

    [Fact]
    public void Only_examples_with_no_printed_result_are_marked_as_unprinted() => Assert.Equal(
        ["GA.questions", "EC.global", "P12.linear", "P12.blend", "P12.random"],
        from example in Catalogue.Examples
        let check = Lecture.Check(example.Id, [.. example.Results.Select(result => (result.Name, (object)0))])
        where check.ToHtml().Contains(" data-unprinted>", StringComparison.Ordinal)
        select example.Id);

    [Fact]
    public void Unknown_names_are_answered_with_the_known_ones()
    {
        Assert.Contains("K14.value", Assert.Throws<ArgumentException>(() => Lecture.Inputs("K14.valeu")).Message);
        Assert.Contains("precision", Assert.Throws<ArgumentException>(() => Lecture.Check("K14.value", ("y", 1))).Message);
    }

    [Fact]
    public void Decimal_commas_in_the_machines_culture_change_nothing()
    {
        static string Shown() =>
            Lecture.Check("K14.value", ("precision", 25 / 15.0)).ToHtml() + new Exercise("02.length").ToHtml()
            + View.Of(new RealGa(Problems.Rosenbrock(2)) { PopulationSize = 4 }.Explain(Draws.Seeded(1)));

        var (usual, expected) = (CultureInfo.CurrentCulture, Shown());
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" } };
        try
        {
            Assert.Equal(expected, Shown());
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }
    }
}
