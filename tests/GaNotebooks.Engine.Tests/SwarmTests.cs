namespace GaNotebooks.Engine.Tests;

public class SwarmTests
{
    private static ParticleSwarm Pair => new(Problems.Sphere(1, -10, 10))
    {
        Start = [[1], [5]],
        StartVelocities = [[0], [4]],
        Inertia = 0.5,
        Cognitive = 2,
        Social = 1,
    };

    [Fact]
    public void Two_moves_by_hand()
    {
        // First move: 0.5 × 4 + 1 × 0.25 × (1 − 5) = 1, to 6. Second: 0.5 × 1 + 2 × 0.3 × (5 − 6) + 1 × 0.6 × (1 − 6).
        var move = Pair.Explain(Draws.Given(0.9, 0.9, 0.9, 0.25, 0.9, 0.9, 0.3, 0.6), generation: 2).Moves[1];
        Printed.Equal(
            [6, 0.5, -0.6, -3, 2.9], [move.From[0], move.Momentum[0], move.Cognitive[0], move.Social[0], move.To.X[0]], 9);
        Assert.True(move.IsKept);
    }

    [Fact]
    public void Speed_is_limited_and_a_wall_stops_a_particle()
    {
        var fast = Pair with { StartVelocities = [[0], [100]] };
        var first = fast.Explain(Draws.Given(0, 0, 0, 0)).Moves[1];
        Assert.Equal((10, 10), (first.Velocity[0], first.To.X[0]));
        Assert.Equal(0, fast.Explain(Draws.Given(new double[8]), generation: 2).Moves[1].Momentum[0]);
    }

    [Fact]
    public void Bad_settings_are_named()
    {
        Refusal.Says("Inertia must be", () => Pair with { Inertia = -1 });
        Refusal.Says("one for each particle", () => (Pair with { StartVelocities = [[0]] }).Run(1, Draws.Seeded(1)));
    }
}
