namespace GaNotebooks.Engine;

/// <summary>One particle's move, with the three terms of its velocity.</summary>
public sealed class ParticleMove : Move
{
    internal ParticleMove(
        int particle, ReadOnlySpan<double> from, ReadOnlySpan<double> velocity, ReadOnlySpan<double> ownBest,
        ReadOnlySpan<double> swarmBest,
        ReadOnlySpan<double> draws, ParticleSwarm settings)
        : base(particle, from)
    {
        (OldVelocity, OwnBest, SwarmBest, Draws, Settings) = ([.. velocity], [.. ownBest], [.. swarmBest], [.. draws], settings);
        (Momentum, Cognitive, Social, Velocity) =
            (new double[from.Length], new double[from.Length], new double[from.Length], new double[from.Length]);
    }

    /// <summary>The best point that this particle had visited.</summary>
    public double[] OwnBest { get; }

    /// <summary>The best point that any particle had visited.</summary>
    public double[] SwarmBest { get; }

    /// <summary>w v.</summary>
    public double[] Momentum { get; }

    /// <summary>c₁ r₁ (own best − x).</summary>
    public double[] Cognitive { get; }

    /// <summary>c₂ r₂ (swarm's best − x).</summary>
    public double[] Social { get; }

    /// <summary>The sum of the three terms, within the speed limit.</summary>
    public double[] Velocity { get; }

    internal double[] OldVelocity { get; }

    internal double[] Draws { get; }

    internal ParticleSwarm Settings { get; }

    internal void Record(int start, Lanes momentum, Lanes cognitive, Lanes social, Lanes velocity)
    {
        momentum.Write(Momentum, start);
        cognitive.Write(Cognitive, start);
        social.Write(Social, start);
        velocity.Write(Velocity, start);
    }
}
