namespace GaNotebooks.Engine.Tests;

public class EncodingTests
{
    [Theory]
    [InlineData("10010", 18)]
    [InlineData("00000", 0)]
    [InlineData("11111", 31)]
    public void K14_decode(string bits, long decoded) =>
        Assert.Equal(decoded, new BinaryEncoding((0, 1, 5)).Decode(bits).Integers[0]);

    [Fact]
    public void K14_value()
    {
        var encoding = new BinaryEncoding((5, 30, 4));
        Assert.Equal(15, encoding.Decode("0110").Values[0]);
        Printed.Equal([1.67], encoding.Precision, 2);
    }

    [Fact]
    public void K14_grids()
    {
        Printed.Equal([5, 8.57, 12.14, 15.71, 19.29, 22.86, 26.43, 30],
            new BinaryEncoding((5, 30, 3)).Grid().Select(each => each.Values[0]), 2);
        Printed.Equal([5, 6.67, 8.33, 10], new BinaryEncoding((5, 30, 4)).Grid()[..4].Select(each => each.Values[0]), 2);
    }

    [Theory]
    [InlineData(5, 10)]
    [InlineData(7, 12)]
    public void K14_shape(int firstBits, int columns)
    {
        var population = new BinaryGa(Problems.Sphere(2), firstBits, 5) { PopulationSize = 6 }.Run(0, Draws.Seeded(1)).Population;
        Assert.Equal(Enumerable.Repeat(columns, 6), population.Select(member => member.Bits.Length));
    }

    [Fact]
    public void GA_decode() => Assert.Equal([11L, 3], new BinaryEncoding((0, 6, 4), (0, 6, 4)).Decode("1011 0011").Integers);

    [Fact]
    public void EC_value()
    {
        var encoding = new BinaryEncoding((3, 10, 5));
        Printed.Equal([9.0968, 9.3226], [encoding.Decode("11011").Values[0], encoding.Decode("11100").Values[0]], 4);
        Printed.Equal([0.226], encoding.Precision, 3);
    }

    [Theory]
    [InlineData(3, 10, 0.01, 10)]
    [InlineData(0, 2.1, 0.3, 3)]
    [InlineData(0, 8, 1, 4)]
    [InlineData(4, 4, 0.1, 1)]
    public void EC_length_and_its_edges(double lower, double upper, double precision, int bits) =>
        Assert.Equal(bits, BinaryEncoding.BitsNeeded(lower, upper, precision));

    [Fact]
    public void Variables_of_any_length_read_across_word_boundaries()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 200; trial++)
        {
            var parts = Sample.Of(6, () => string.Concat(Sample.Of(random.Next(1, 54), () => random.Next(2))));
            var encoding = new BinaryEncoding([.. parts.Select(part => (-1.0, 2.0, part.Length))]);
            Assert.Equal(parts.Select(part => Convert.ToInt64(part, 2)), encoding.Decode(string.Join(" ", parts)).Integers);
        }
    }

    [Fact]
    public void The_ends_of_the_grid_are_exactly_the_bounds() =>
        Assert.Equal([0.1, 0.7], new BinaryEncoding((0.1, 0.7, 1), (0.1, 0.7, 3)).Decode("0 111").Values);

    [Fact]
    public void Encode_finds_the_nearest_string() =>
        Assert.Equal("01101", new BinaryEncoding((5, 30, 4), (0, 1, 1)).Encode(15.7, 0.9).ToString());

    [Fact]
    public void Bad_strings_and_lengths_get_precise_errors()
    {
        var encoding = new BinaryEncoding((0, 1, 4), (0, 1, 3));
        Refusal.Says("has 3 bits, but this encoding needs 7 (4 + 3)", () => encoding.Decode("011"));
        Refusal.Says("Bit 3 of \"01O1 101\" is 'O'", () => encoding.Decode("01O1 101"));
        Refusal.Says("empty", () => encoding.Decode(" "));
        Refusal.Says("bits must be from 1 to 53", () => new BinaryEncoding((0, 1, 64)));
        Refusal.Says("lower bound 5 is above", () => new BinaryEncoding((5, 3, 4)));
        Refusal.Says("outside [0, 1]", () => encoding.Encode(0.5, 2));
    }

    [Fact]
    public void K14_cliff() => Assert.Equal(5, new BitString("01111").DistanceTo("10000"));

    [Fact]
    public void Gray_neighbours_differ_in_one_bit_and_decode_to_what_they_encode()
    {
        Printed.Strings("000 001 011 010 110 111 101 100",
            Enumerable.Range(0, 8).Select(x => new BinaryEncoding((0, 7, 3)) { Gray = true }.Encode(x)));
        var gray = new BinaryEncoding((0, 1023, 10), (0, (1L << 40) - 1, 40)) { Gray = true };
        Assert.All(Enumerable.Range(0, 1023), x =>
        {
            Assert.Equal(1, gray.Encode(x, 0).DistanceTo(gray.Encode(x + 1, 0)));
            Assert.Equal([x, x * 1_000_000_007L], gray.Decode(gray.Encode(x, x * 1_000_000_007L)).Integers);
        });
    }

    [Fact]
    public void The_limits_of_an_encoding_are_stated()
    {
        Assert.Equal(53, BinaryEncoding.BitsNeeded(0, 1, 1.5 / (1L << 53)));
        Refusal.Says("needs more than 53 bits", () => BinaryEncoding.BitsNeeded(0, 1, 1e-17));
        Refusal.Says("for a full grid must be at most 16", () => new BinaryEncoding((0, 1, 17)).Grid());
        Refusal.Says("The number of variables must be at least 1", () => new BinaryEncoding());
        Refusal.Says("The point has 2 values", () => new BinaryEncoding((0, 1, 3)).Encode(0, 1));
    }
}
