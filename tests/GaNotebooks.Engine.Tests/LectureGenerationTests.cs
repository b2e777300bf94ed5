namespace GaNotebooks.Engine.Tests;

public class LectureGenerationTests
{
    private static RealGa K16 => new(Problem.Minimize(x => x[0] * x[0] + x[1] * x[1], (0, 10), (0, 10)))
    {
        PopulationSize = 6,
        Crossover = new Sbx(eta: 20, probability: 0.8),
        Mutation = new PolynomialMutation(eta: 20, perMember: 0.2),
    };

    [Fact]
    public void K14_sphere()
    {
        static double[] Flipping(params int[] bits) => [.. Enumerable.Range(1, 8).Select(bit => bits.Contains(bit) ? 0.1 : 0.9)];
        var generation = new BinaryGa(Problems.Sphere(2, 0, 30), bits: 4)
        {
            Start = ["11001001", "00110111", "01000101", "01101010"],
            Pairing = Pairing.Neighbours,
            Crossover = new OnePointCrossover(0.8),
            Mutation = new BitwiseMutation(0.3),
        }.Explain(Draws.Given([0.2, 0.6, .. Flipping(2), .. Flipping(7), .. Flipping(3, 6, 8), .. Flipping()])
            .WithOrders([2, 4, 1, 3], [1, 4, 2, 3]).WithSites(3, 5));

        Printed.Values([900, 232, 164, 544], generation.Population, 9);
        Assert.Equal([2, 3, 4, 3], generation.Selection.Pool);
        Printed.Strings("00100101 01010111 01101101 01000010", generation.Crossed.Select(child => child.Bits));
        Printed.Values([244, 80], [generation.Children[0], generation.Children[3]], 9);
        Printed.Values([80, 164, 200, 232], generation.Survivors, 9);
        Assert.Equal(8, generation.Run.Evaluations);
    }

    [Fact]
    public void EC_rosenbrock_binary()
    {
        var generation = new BinaryGa(Problem.Minimize(Problems.Rosenbrock(2).Evaluate, (-5, 5), (-4, 4)), bits: 5)
        {
            Start =
                ["0110011010", "1100001011", "0011000110", "0100010111", "1010011101", "0110101000", "0010111011", "1110011000"],
            Pairing = Pairing.InPlace,
            Mutation = new OneBitMutation(perMember: 0.1),
        }.Explain(Draws.Given(0.75, 0.23, 0.93, 0.68, 0.05, 0.32, 0.15, 0.01, 0.06, 0.24, 0.5, 0.54)
            .WithOrders([2, 4, 7, 3, 8, 6, 5, 1], [5, 7, 4, 2, 3, 6, 8, 1], [4, 7, 8, 2, 5, 1, 6, 3])
            .WithSites(8, 3, 6).WithBits(4, 5, 1));

        Printed.Values([210.445, 7536.407, 14041.882, 1546.603, 189.732, 671.924, 7252.209, 19793.183], generation.Population, 3);
        Assert.Equal([4, 7, 6, 5, 5, 4, 6, 1], generation.Selection.Pool);
        Printed.Values([1546.603, 12236.916, 812.047, 125.336, 189.732, 1351.054, 545.121, 540.287], generation.Crossed, 3);
        Printed.Values([154.658, 12236.916, 812.047, 1.208, 10585.571, 1351.054, 545.121, 540.287], generation.Children, 3);
        Printed.Values([1.208, 154.658, 189.732, 210.445, 540.287, 545.121, 671.924, 812.047], generation.Survivors, 3);
    }

    [Fact]
    public void EC_rosenbrock_real()
    {
        var generation = new RealGa(Problems.Rosenbrock(2))
        {
            Start = [[2.212, 3.009], [-2.289, -2.396], [-2.393, -4.790], [-0.639, 1.692], [-3.168, 0.706],
                [0.215, -2.350], [-0.742, 1.934], [-4.563, 4.791]],
            Selection = new GivenTournament([7], [4], [3], [1], [1], [2], [7], [4]),
            Pairing = Pairing.InPlace,
            Crossover = new Sbx(15, probability: 0.9),
            Mutation = new PolynomialMutation(20, perMember: 0.5),
        }.Explain(Draws.Given(
            0.63, 0.236, 0.461, 0.13, 0.895, 0.234, 0.98, 0.57, 0.119, 0.335,
            0.24, 0.956, 0.4749, 0.62, 0.98, 0.79, 0.33, 0.2173, 0.6165, 0.71, 0.49, 0.7073, 0.02362, 0.83)
                .WithOrders([3, 7, 5, 2, 8, 4, 6, 1]));

        // The notes print inputs to three places but calculate with more, so their points hold to two places and f to 0.5%.
        Printed.Equal(
            [-0.809, 1.881, -0.785, 1.722, -2.355, -4.773, 2.212, 3.009, 2.359, 2.978, -2.223, -2.342,
                -0.780, 1.917, -0.639, 1.692],
            generation.Crossed.SelectMany(child => child.X), 2);
        Printed.Equal(
            [0.284, 1.856, 1.969, 3.104, -0.528, 0.564], new[] { 0, 4, 6 }.SelectMany(child => generation.Children[child].X), 2);
        Assert.Equal(
            [10.515, 60.7, 125.261, 167.414, 167.414, 194.618, 315.568, 357.154],
            generation.Survival.Values,
            (printed, computed) => Math.Abs(computed / printed - 1) < 0.005);
    }

    [Fact]
    public void K16_first_two_generations()
    {
        var first = (K16 with { Mutation = new SlippedMutation() }).Explain(Draws.Matlab(2));
        Printed.Values([23.1973, 38.4169, 39.1922, 26.0702, 56.2516, 38.9112], first.Population, 4);
        Assert.Equal([1, 6, 2, 4, 4, 1], first.Selection.Pool);
        Assert.Equal([4, 2, 6, 5, 3, 1], first.PairingOrder);
        Printed.Equal([4.3586, 2.7169, 4.2732, 2.0137, 3.8480, 1.9787],
            [.. first.Crossed[0].X, .. first.Crossed[5].X, .. first.Children[5].X], 4);
        Assert.Equal([12, 1, 9, 10, 4, 7], first.Survival.Survivors);
        Assert.Equal([3, 5, 1, 1, 2, 2],
            (K16 with { Mutation = new SlippedMutation() }).Explain(Draws.Matlab(2), generation: 2).Selection.Pool);
    }

    [Fact]
    public void K16_with_the_programs_slip_as_a_custom_operator()
    {
        var run = (K16 with { Mutation = new SlippedMutation() }).Run(10, Draws.Matlab(2));
        Printed.Values([1.6885, 2.1552, 2.1552, 2.1552, 3.2717, 3.6110], run.Population, 4);
        Printed.Equal([1.2505, 0.3532], run.Best.X, 4);
    }

    [Fact]
    public void K16_with_the_slides_formula()
    {
        var best = K16.Run(10, Draws.Matlab(2)).Best;
        Printed.Equal([4.6321, 2.1345, 0.2754], [best.Value, .. best.X], 4);
    }

    private sealed class SlippedMutation() : RealMutation(perMember: 0.2)
    {
        protected override double Mutate(double value, int variable, OperatorContext context)
        {
            var r = context.Draws.Uniform();
            return value + (Math.Pow(r < 0.5 ? 2 * r : 1 - 2 * (1 - r), 1 / 21.0) - 1) * context.BoundsOf(variable).Range;
        }
    }
}
