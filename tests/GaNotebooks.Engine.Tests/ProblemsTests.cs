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
}
