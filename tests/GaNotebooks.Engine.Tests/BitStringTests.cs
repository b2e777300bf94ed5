namespace GaNotebooks.Engine.Tests;

public class BitStringTests
{
    [Fact]
    public void Strings_are_equal_when_their_bits_and_lengths_are()
    {
        BitString bits = "0110", same = "01 10";
        Assert.Equal([true, false, true], [bits == same, bits != same, bits.GetHashCode() == same.GetHashCode()]);
        Assert.All<BitString>(["0111", "01100", null], other => Assert.Equal((false, true), (bits == other, bits != other)));
        Assert.False(bits.Equals((BitString)null));
    }

    [Fact]
    public void A_string_is_a_sequence_of_truths()
    {
        Assert.Equal([0, 1, 1, 0], new BitString("0110").Select(bit => bit ? 1 : 0));
        Refusal.Says("position must be from 0 to 3", () => new BitString("0110")[4]);
        Refusal.Says("01 has 2 bits and 011 has 3", () => new BitString("01").DistanceTo("011"));
    }

    [Theory, InlineData(0, "111", "000"), InlineData(1, "011", "100"), InlineData(3, "000", "111")]
    public void Tails_can_be_swapped_at_either_end(int site, string first, string second)
    {
        BitSpan zeros = new(new ulong[1], 3), ones = new(new ulong[1], 3);
        (ones[0], ones[1], ones[2]) = (true, true, true);
        zeros.SwapTails(ones, site);
        Assert.Equal((first, second), (zeros.ToString(), ones.ToString()));
    }

    [Theory, InlineData(3, -1), InlineData(3, 4), InlineData(2, 1)]
    public void Tails_that_do_not_match_are_refused(int length, int site) => Assert.Contains(
        $"Strings of 3 and {length} bits cannot swap tails",
        Assert.Throws<ArgumentException>(() => new BitSpan(new ulong[1], 3).SwapTails(new(new ulong[1], length), site)).Message);

    [Fact]
    public void Random_bits_leave_nothing_behind_in_borrowed_space() => Assert.All([Draws.Seeded(1), Draws.Matlab(1)], draws =>
    {
        var bits = new BitSpan([ulong.MaxValue, ulong.MaxValue], 70);
        draws.FillBits(bits);
        Assert.Equal(bits.ToString().Count('1'), bits.CountOnes());
    });
}
