namespace GaNotebooks.Engine.Tests;

public class ProblemsTests
{
    [Fact]
    public void Each_is_zero_at_its_known_minimum()
    {
        Assert.All([Problems.Sphere(3), Problems.Rastrigin(3), Problems.Ackley(3), Problems.Griewank(3)], problem =>
            Assert.Equal(0, problem.Evaluate(0, 0, 0), 1e-12));
        Assert.Equal(0, Problems.Rosenbrock(3).Evaluate(1, 1, 1));
        Assert.Equal(0, Problems.Himmelblau().Evaluate(3, 2));
        Assert.Equal(0, Problems.Schwefel(2).Evaluate(420.9687, 420.9687), 1e-6);
    }

    [Fact]
    public void Each_follows_its_formula_elsewhere()
    {
        Assert.Equal(1 + 20.25, Problems.Rastrigin(2).Evaluate(1, 0.5), 1e-12);
        Assert.Equal(20 - 20 * Math.Exp(-0.2), Problems.Ackley(2).Evaluate(1, 1), 1e-12);
        Assert.Equal(2 + Math.PI * Math.PI / 2000, Problems.Griewank(2).Evaluate(0, Math.PI * Math.Sqrt(2)), 1e-12);
        Assert.Equal(2 * 418.9829, Problems.Schwefel(2).Evaluate(0, 0), 1e-4);
    }

    [Fact]
    public void Rosenbrock_follows_its_formula_at_any_length() => Assert.All(Enumerable.Range(2, 12), length =>
    {
        var draws = Draws.Seeded(length);
        var x = Sample.Of(length, () => 4 * draws.Uniform() - 2);
        var terms = x.Zip(x[1..], (one, next) => 100 * Math.Pow(next - one * one, 2) + Math.Pow(1 - one, 2));
        Assert.Equal(terms.Sum(), Problems.Rosenbrock(length).Evaluate(x), 1e-9);
    });

    [Fact]
    public void OneMax_counts_the_ones_of_a_point_too() => Assert.Equal(3, Problems.OneMax(4).Evaluate(1, 0, 1, 0.9));

    [Fact]
    public void Shortfalls_add_up() =>
        Assert.Equal(3 + 4, Problems.Sphere(2).SubjectTo(x => x[0]).SubjectTo(x => x[1]).SubjectTo(_ => 9).Violation(-3, -4));
}
