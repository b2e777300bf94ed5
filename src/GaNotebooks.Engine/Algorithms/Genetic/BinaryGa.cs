namespace GaNotebooks.Engine;

/// <summary>
/// The binary-coded GA. By default it follows lecture K14: two rounds of tournaments, one-point crossover and μ + λ.
/// </summary>
public sealed record BinaryGa : GeneticAlgorithm
{
    /// <summary>A GA for this problem with the default operators.</summary>
    /// <param name="problem">What to solve.</param>
    /// <param name="bits">Bits for every variable, or one number for each. Leave it out for a problem stated on bits.</param>
    public BinaryGa(Problem problem, params int[] bits)
        : base(problem, new RoundTournament())
    {
        Encoding = Encode(problem, Require.NotNull(bits));
        Mutation = new BitwiseMutation(perBit: 1.0 / Encoding.Length);
    }

    /// <summary>How a string stands for a point.</summary>
    public BinaryEncoding Encoding { get; private init; }

    /// <summary>Whether the strings are Gray codes. By default they are plain binary.</summary>
    public bool Gray { get => Encoding.Gray; init => Encoding = Encoding.WithGray(value); }

    /// <summary>By default one-point crossover with probability 0.9.</summary>
    public BinaryCrossover Crossover { get; init => field = Require.NotNull(value, nameof(Crossover)); } =
        new OnePointCrossover(0.9);

    /// <summary>By default bitwise, with one flip in each child on average.</summary>
    public BinaryMutation Mutation { get; init => field = Require.NotNull(value, nameof(Mutation)); }

    /// <summary>The first population, one string for each member. By default it is random.</summary>
    public BitString[]? Start
    {
        get;
        init
        {
            field = value?.ToArray();
            Array.ForEach(field ?? [], Encoding.RequireFit);
        }
    }

    internal override BinaryEncoding GeneEncoding => Encoding;

    private protected override int? StartSize => Start?.Length;

    internal override void Fill(Population population, Draws draws) =>
        FirstPopulation.FillBits(population, PopulationSize, Start, draws);

    internal override void Cross(Population population, int first, int second, OperatorContext context) =>
        Crossover.Apply(population.Bits(first), population.Bits(second), context);

    internal override void Mutate(Population population, int member, OperatorContext context) =>
        Mutation.Apply(population.Bits(member), context);

    private static BinaryEncoding Encode(Problem problem, int[] bits)
    {
        if (problem.BitObjective is not null)
        {
            bits = bits.Length == 0
                ? [1]
                : throw new ArgumentException("This problem is stated on bits already. Leave bits out.", nameof(bits));
        }

        if (bits.Length != 1 && bits.Length != problem.Box.Length)
        {
            throw new ArgumentException(
                Invariant($"Give bits once for all variables, as in bits: 10, or once for each of the {problem.Box.Length}."),
                nameof(bits));
        }

        return new(
            [.. problem.Box.Select((bounds, variable) => (bounds.Lower, bounds.Upper, bits[bits.Length == 1 ? 0 : variable]))]);
    }
}
