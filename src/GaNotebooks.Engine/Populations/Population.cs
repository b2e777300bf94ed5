using System.Runtime.InteropServices;

namespace GaNotebooks.Engine;

/// <summary>Members as rows of one flat array. A row is read either as doubles or as packed bits, so all algorithms share it.</summary>
internal sealed class Population
{
    /// <summary>2 GB of genes: beyond this a slip of the finger is likelier than a plan.</summary>
    private const long MostWords = 1 << 28;

    private readonly ulong[] genes;
    private readonly int width, bitLength;

    /// <param name="capacity">The number of rows.</param>
    /// <param name="variables">The number of doubles in a row, when it holds no bits.</param>
    /// <param name="bitLength">The number of bits in a row, or 0.</param>
    public Population(int capacity, int variables, int bitLength)
    {
        this.bitLength = bitLength;
        width = bitLength > 0 ? BitSpan.WordsFor(bitLength) : variables;
        if ((long)capacity * width > MostWords)
        {
            throw new InvalidOperationException(Invariant(
                $"{capacity} members of this size need more than 2 GB. Use fewer members or fewer variables."));
        }

        genes = new ulong[capacity * width];
        Values = new double[capacity];
        Scores = new Score[capacity];
    }

    public double[] Values { get; }

    public Score[] Scores { get; }

    public Span<double> Reals(int member) => MemoryMarshal.Cast<ulong, double>(Row(member));

    public BitSpan Bits(int member) => new(Row(member), bitLength);

    public bool HasSameGenes(int member, int other) => Row(member).SequenceEqual(Row(other));

    public void Copy(int member, Population target, int place)
    {
        Row(member).CopyTo(target.Row(place));
        target.Values[place] = Values[member];
        target.Scores[place] = Scores[member];
    }

    private Span<ulong> Row(int member) => genes.AsSpan(member * width, width);
}
