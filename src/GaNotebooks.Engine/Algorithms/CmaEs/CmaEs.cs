namespace GaNotebooks.Engine;

/// <summary>
/// The covariance matrix adaptation evolution strategy (Hansen and Ostermeier, 2001): it samples points from a normal
/// distribution, and moves, stretches and turns that distribution towards the steps that did best.
/// </summary>
/// <param name="Problem">What to solve. A generation takes time in proportion to the square of its number of variables.</param>
public sealed record CmaEs(Problem Problem) : Algorithm(Problem)
{
    /// <summary>The first σ, as a share of each variable's range. By default 0.3.</summary>
    public double StepSize { get; init => field = Require.Share(value, nameof(StepSize)); } = 0.3;

    /// <inheritdoc/>
    protected override Genome Genome => Genome.Reals;

    /// <inheritdoc/>
    protected override int LeastMembers => 4;

    /// <inheritdoc/>
    protected override int UsualMembers => 4 + (int)(3 * Math.Log(Problem.Bounds.Count));

    /// <inheritdoc/>
    protected override IEnumerable<Population> Generations(Search search)
    {
        var samples = search.FirstPopulation();
        var best = new int[samples.Count / 2];
        var distribution = new CmaDistribution(samples.Best, StepSize, samples.Count, search);
        while (true)
        {
            yield return samples;
            foreach (var sample in samples)
            {
                distribution.Sample(sample);
            }

            search.Evaluate(samples);
            samples.Standings.TakeBest(best);
            distribution.MoveMean(samples, best);
            distribution.UpdatePaths();
            distribution.UpdateCovariance();
            distribution.UpdateStepSize();
        }
    }
}
