using BenchmarkDotNet.Attributes;

namespace GaNotebooks.Benchmarks;

/// <summary>Each operator as a run calls it: on 30 variables, 1000 bits or 100 members.</summary>
[MemoryDiagnoser]
public class Operators
{
    private readonly OperatorContext context = new(Draws.Seeded(1), Problems.Sphere(30).Box);
    private readonly Population reals = new(4, 30, 0), strings = new(2, 0, 1000);
    private readonly Standings members =
        Standings.Of([.. Enumerable.Range(0, 100).Select(member => 2 + Math.Sin(member))], Goal.Minimize);
    private readonly int[] pool = new int[100];
    private readonly RealCrossover sbx = new Sbx(20), blend = new BlendCrossover();
    private readonly RealMutation polynomial = new PolynomialMutation(20, perGene: 1.0 / 30);
    private readonly BinaryCrossover onePoint = new OnePointCrossover(), uniform = new UniformCrossover();
    private readonly BinaryMutation bitwise = new BitwiseMutation(0.001);
    private readonly Selection ring = new RingTournament(), wheel = new RouletteWheel();

    public Operators() => reals.Reals(2).Fill(1);

    [Benchmark]
    public void Sbx() => Cross(sbx);

    [Benchmark]
    public void Blend() => Cross(blend);

    [Benchmark]
    public void Polynomial() => polynomial.Apply(reals.Reals(0), context);

    [Benchmark]
    public void OnePoint() => onePoint.Apply(strings.Bits(0), strings.Bits(1), context);

    [Benchmark]
    public void Uniform() => uniform.Apply(strings.Bits(0), strings.Bits(1), context);

    [Benchmark]
    public void Bitwise() => bitwise.Apply(strings.Bits(0), context);

    [Benchmark]
    public void RingTournament() => ring.Apply(members, pool, context);

    [Benchmark]
    public void RouletteWheel() => wheel.Apply(members, pool, context);

    // From fresh copies, or the pair would drift to the bounds.
    private void Cross(RealCrossover crossover)
    {
        reals.Copy(2, reals, 0);
        reals.Copy(3, reals, 1);
        crossover.Apply(reals.Reals(0), reals.Reals(1), context);
    }
}
