namespace GaNotebooks.Engine.Tests;

/// <summary>Teaching-learning-based optimisation (Rao, Savsani and Vakharia, 2011), as a student would write it.</summary>
internal sealed record TeachingLearning(Problem Problem) : Algorithm(Problem)
{
    protected override Genome Genome => Genome.Reals;

    protected override IEnumerable<Population> Generations(Search search)
    {
        var learners = search.FirstPopulation();
        while (true)
        {
            yield return learners;
            for (var i = 0; i < learners.Count; i++)
            {
                var (x, teacher, mean, factor) = (learners[i], learners.Best, learners.Mean(), 1 + search.Draws.Index(2));
                learners.ReplaceIfBetter(i,
                    search.Evaluate(j => x[j] + search.Draws.Uniform() * (teacher[j] - factor * mean[j])));

                var partner = learners[search.Draws.Member(learners.Count, i)];
                var sign = x.Beats(partner) ? 1 : -1;
                learners.ReplaceIfBetter(i, search.Evaluate(j => x[j] + sign * search.Draws.Uniform() * (x[j] - partner[j])));
            }
        }
    }
}
