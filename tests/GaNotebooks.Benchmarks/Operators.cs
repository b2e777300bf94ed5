using BenchmarkDotNet.Attributes;

namespace GaNotebooks.Benchmarks;

/// <summary>Each operator as a run calls it: on 30 variables, 1000 bits or 100 members.</summary>
[MemoryDiagnoser]
public class Operators
{
    private readonly OperatorContext context = new(Draws.Seeded(1), Problems.Sphere(30).Box);
    private readonly Population reals = new(new(Genome.Reals, 30), 4), strings = new(new(Genome.Bits, 1000), 2);
    private readonly Population members =
        Population.OfValues([.. Enumerable.Range(0, 100).Select(member => 2 + Math.Sin(member))], Goal.Minimize);
    private readonly int[] pool = new int[100];
    private readonly RealCrossover sbx = new Sbx(20), blend = new BlendCrossover();
    private readonly RealMutation polynomial = new PolynomialMutation(20, perGene: 1.0 / 30);
    private readonly BinaryCrossover onePoint = new OnePointCrossover(), uniform = new UniformCrossover();
    private readonly BinaryMutation bitwise = new BitwiseMutation(0.001);
    private readonly Selection ring = new RingTournament(), wheel = new RouletteWheel();

    public Operators() => Array.Fill(reals[2].X, 1);

    [Benchmark]
    public void Sbx() => Cross(sbx);

    [Benchmark]
    public void Blend() => Cross(blend);

    [Benchmark]
    public void Polynomial() => polynomial.Apply(reals[0], context);

    [Benchmark]
    public void OnePoint() => onePoint.Apply(strings[0], strings[1], context);

    [Benchmark]
    public void Uniform() => uniform.Apply(strings[0], strings[1], context);

    [Benchmark]
    public void Bitwise() => bitwise.Apply(strings[0], context);

    [Benchmark]
    public void RingTournament() => ring.Apply(members, pool, context);

    [Benchmark]
    public void RouletteWheel() => wheel.Apply(members, pool, context);

    // From fresh copies, or the pair would drift to the bounds.
    private void Cross(RealCrossover crossover)
    {
        reals[0].CopyFrom(reals[2]);
        reals[1].CopyFrom(reals[3]);
        crossover.Apply(reals[0], reals[1], context);
    }
}
