namespace GaNotebooks.Engine.Tests;

public class BinaryOperatorTests
{
    [Theory]
    [InlineData("10000101", "01010111", 3, "10010111 01000101")] // K14.crossover
    [InlineData("1010110010", "0101000110", 6, "1010110110 0101000010")] // EC.crossover
    [InlineData("101001", "011010", 4, "101010 011001")] // EC.average: 41 and 26 become 42 and 25
    public void One_point(string first, string second, int site, string children) =>
        Printed.Strings(children, new OnePointCrossover().Explain(first, second, Draws.Given().WithSites(site)).Children);

    [Fact]
    public void EC_two_point() =>
        Printed.Strings("1011001010 0100111110",
            new NPointCrossover(2).Explain("1010111010", "0101001110", Draws.Given().WithSites(3, 6)).Children);

    [Fact]
    public void EC_uniform() => Printed.Strings(
        "1111001010 0000111110",
        new UniformCrossover().Explain("1010111010", "0101001110", Draws.Given().WithMasks("1010001110")).Children);

    [Theory]
    [InlineData(0.8)]
    [InlineData(0.9)]
    public void A_draw_at_or_above_the_probability_copies_the_parents(double draw) =>
        Printed.Strings("0000 1111", new OnePointCrossover(0.8).Explain("0000", "1111", Draws.Given(draw)).Children);

    [Fact]
    public void K14_mutation() =>
        Assert.Equal("00010011",
            new BitwiseMutation(0.3).Explain("10010111", Draws.Given(0.1, 0.5, 0.3, 0.9, 1, 0, 0.4, 0.7)).Child.ToString());

    [Fact]
    public void EC_local() =>
        Assert.Equal("1011111010", new OneBitMutation().Explain("1010111010", Draws.Given().WithBits(4)).Child.ToString());

    [Fact]
    public void GA_mutation()
    {
        var draws = Draws.Given(
            0.7621, 0.4447, 0.7382, 0.9169, 0.3529, 0.2028, 0.1988, 0.9318, 0.4565, 0.6154, 0.1763, 0.4103,
            0.8132, 0.1987, 0.0153, 0.4660,
            0.0185, 0.7919, 0.4057, 0.8936, 0.0099, 0.6038, 0.7468, 0.4186, 0.8214, 0.9218, 0.9355, 0.0579,
            0.1389, 0.2722, 0.4451, 0.8462);
        BitString[] strings = ["0110 1011", "0011 1101", "0001 0110", "0111 1100"];
        Printed.Strings(
            "01101011 00111111 10011110 01111100", strings.Select(bits => new BitwiseMutation(0.05).Explain(bits, draws).Child));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void EC_global_flips_are_binomial_and_even_along_the_string(bool skipsAhead)
    {
        var draws = skipsAhead ? Draws.Seeded(1) : Draws.Matlab(1);
        var children = Sample.Of(20_000, () => new BitwiseMutation(0.1).Explain("0000000000", draws).Child);
        double[] binomial = [0.34868, 0.38742, 0.19371, 0.05740, 0.01116];
        Assert.All(binomial.Index(), each =>
            Sample.AssertShare(each.Item, children.Count(child => child.CountOnes() == each.Index), 20_000));
        Assert.All(Enumerable.Range(0, 10), bit => Sample.AssertShare(0.1, children.Count(child => child[bit]), 20_000));
    }

    [Theory]
    [InlineData(0, "0110")]
    [InlineData(1e-300, "0110")]
    [InlineData(1, "1001")]
    public void Bitwise_mutation_at_the_ends_of_its_range(double perBit, string child) =>
        Assert.Equal(child, new BitwiseMutation(perBit).Explain("0110", Draws.Seeded(1)).Child.ToString());

    [Theory]
    [InlineData(64)]
    [InlineData(65)]
    [InlineData(200)]
    [InlineData(600)]
    public void Every_site_of_a_long_string_cuts_as_text_would(int length)
    {
        var random = new Random(length);
        var parents = Sample.Of(2, () => string.Concat(Sample.Of(length, () => random.Next(2))));
        Assert.All(Enumerable.Range(1, length - 1), site => Printed.Strings(
            $"{parents[0][..site]}{parents[1][site..]} {parents[1][..site]}{parents[0][site..]}",
            new OnePointCrossover().Explain(parents[0], parents[1], Draws.Given().WithSites(site)).Children));
    }

    [Fact]
    public void N_points_make_exactly_n_changes_of_parent()
    {
        var draws = Draws.Seeded(1);
        var children = Sample.Of(200, () => new NPointCrossover(4).Explain("000000", "111111", draws).Children[0].ToString());
        Assert.All(children, child => Assert.Equal(4, child.Zip(child[1..]).Count(pair => pair.First != pair.Second)));
    }

    [Fact]
    public void Strings_that_cannot_be_crossed_are_refused()
    {
        Refusal.Says("same length", () => new OnePointCrossover().Explain("01", "011", Draws.Seeded(1)));
        Refusal.Says("one bit", () => new OnePointCrossover().Explain("0", "1", Draws.Seeded(1)));
        Refusal.Says("at least 4 bits", () => new NPointCrossover(3).Explain("000", "111", Draws.Seeded(1)));
        Refusal.Says("perBit must be a probability", () => new BitwiseMutation(5));
    }
}
