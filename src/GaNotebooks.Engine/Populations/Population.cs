using System.Runtime.InteropServices;

namespace GaNotebooks.Engine;

/// <summary>
/// Members as rows of one flat array. A row's genes are read either as doubles or as packed bits, so all algorithms share it.
/// </summary>
internal sealed class Population
{
    /// <summary>2 GB of genes: beyond this a slip of the finger is likelier than a plan.</summary>
    private const long MostWords = 1 << 28;

    private readonly ulong[] rows;
    private readonly int width, stride, bitLength;

    /// <param name="capacity">The number of rows.</param>
    /// <param name="variables">The number of doubles in a row, when it holds no bits.</param>
    /// <param name="bitLength">The number of bits in a row, or 0.</param>
    /// <param name="objectives">The number of objectives.</param>
    public Population(int capacity, int variables, int bitLength, int objectives = 1)
    {
        (this.bitLength, ObjectiveCount, width) =
            (bitLength, objectives, bitLength > 0 ? BitSpan.WordsFor(bitLength) : variables);

        // After the genes come the violation, the squared shortfalls and the objectives, so that one copy moves a whole member.
        stride = width + 2 + objectives;
        if ((long)capacity * stride > MostWords)
        {
            throw new InvalidOperationException(Invariant(
                $"{capacity} members of this size need more than 2 GB. Use fewer members or fewer variables."));
        }

        (rows, Scores) = (new ulong[capacity * stride], new Score[capacity]);
    }

    public Score[] Scores { get; }

    public int ObjectiveCount { get; }

    /// <summary>Only a problem with one objective can ask for this.</summary>
    public bool IsMaximizing { get; init; }

    /// <summary>Rows that hold only these values, for the public calculations on plain points.</summary>
    public static Population Of(IEnumerable<IReadOnlyList<double>> points)
    {
        EngineUse.Note();
        IReadOnlyList<double>[] all = [.. Require.NotNull(points)];
        var population = new Population(all.Length, 0, 0,
            all.Length == 0 ? 1 : Require.AtLeast(1, Require.NotNull(all[0], nameof(points)).Count, "The number of objectives"));
        foreach (var (member, point) in all.Index())
        {
            if (point?.Count != population.ObjectiveCount)
            {
                throw new ArgumentException(Invariant(
                    $"Point {member + 1} has {point?.Count ?? 0} values, but the first has {population.ObjectiveCount}. Give all the same number."));
            }

            point.ToArray().CopyTo(population.Objectives(member));
            population.Violation(member) = point.Any(double.IsNaN) ? double.PositiveInfinity : 0;
        }

        return population;
    }

    public Span<double> Reals(int member) => MemoryMarshal.Cast<ulong, double>(Genes(member));

    public BitSpan Bits(int member) => new(Genes(member), bitLength);

    public Span<double> Objectives(int member) =>
        MemoryMarshal.Cast<ulong, double>(rows.AsSpan(member * stride + width + 2, ObjectiveCount));

    /// <summary>The first objective, and usually the only one.</summary>
    public double Value(int member) => Measure(member, 2);

    public ref double Violation(int member) => ref Measure(member, 0);

    public ref double SquaredShortfalls(int member) => ref Measure(member, 1);

    public bool HasSameGenes(int member, int other) =>
        MemoryMarshal.AsBytes(Genes(member)).SequenceEqual(MemoryMarshal.AsBytes(Genes(other)));

    public void Copy(int member, Population target, int place)
    {
        rows.AsSpan(member * stride, stride).CopyTo(target.rows.AsSpan(place * stride, stride));
        target.Scores[place] = Scores[member];
    }

    private ref double Measure(int member, int index) => ref Unsafe.As<ulong, double>(ref rows[member * stride + width + index]);

    private Span<ulong> Genes(int member) => rows.AsSpan(member * stride, width);
}
