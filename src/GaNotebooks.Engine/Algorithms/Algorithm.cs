namespace GaNotebooks.Engine;

/// <summary>
/// The settings of a search. They never change, so one value serves any number of runs, and
/// <c>algorithm with { PopulationSize = 80 }</c> makes a variant.
/// </summary>
public abstract record Algorithm
{
    private protected const int MostMembers = 10_000_000;

    private protected Algorithm(Problem problem) => Problem = Require.NotNull(problem);

    /// <summary>What is being solved.</summary>
    public Problem Problem { get; }

    /// <summary>
    /// The number of members, μ. By default 50 unless the algorithm says otherwise, or as many as a given start has.
    /// </summary>
    public int PopulationSize
    {
        get => field > 0 ? field : StartSize ?? UsualMembers;
        init => field = Require.Between(LeastMembers, MostMembers, value, nameof(PopulationSize));
    }

    /// <summary>Whether a run keeps a copy of every generation's members, in <see cref="Run.Populations"/>.</summary>
    public bool KeepPopulations { get; init; }

    /// <summary>
    /// How constraints are handled. By default there is no penalty, and Deb's rule applies: feasible first, then less violated.
    /// </summary>
    public Penalty? Penalty { get; init; }

    /// <summary>
    /// Whether a generation's points are evaluated on all cores, with the same result as on one. It pays when a point takes more
    /// than about 10 µs. Your functions must then not change anything that they share.
    /// </summary>
    public bool ParallelEvaluation { get; init; }

    internal virtual BinaryEncoding? GeneEncoding => null;

    private protected virtual int LeastMembers => 2;

    private protected virtual int UsualMembers => 50;

    private protected virtual bool FindsFronts => false;

    /// <summary>The number of members in the given first population, if there is one.</summary>
    private protected abstract int? StartSize { get; }

    /// <summary>Makes a first population, called generation 0, and improves it.</summary>
    /// <param name="generations">The most generations to run.</param>
    /// <param name="draws">The random numbers, such as <c>Draws.Seeded(1)</c>.</param>
    /// <param name="until">A rule that may end the run sooner.</param>
    public Run Run(int generations, Draws draws, Stop? until = null)
    {
        Require.AtLeast(0, generations);
        return Begin(draws).Run(generations, until);
    }

    /// <summary>
    /// One run for each of the seeds 1, 2 … <paramref name="seeds"/>, side by side on all cores. The objective and your own
    /// operators are called from several threads at once, so they must not change anything that they share.
    /// </summary>
    public Run[] RunSeeds(int seeds, int generations, Stop? until = null)
    {
        var runs = new Run[Require.Between(1, 1_000_000, seeds)];
        Require.AtLeast(0, generations);
        var progress = new RunProgress(seeds, "seeds");
        using var display = progress.Show();
        SideBySide.For(seeds, index =>
        {
            var loop = Begin(Draws.Seeded(index + 1));
            runs[index] =
                loop.Finish(loop.Advance(generations, until, new(generations, "") { Cancellation = progress.Cancellation }));
            progress.CountOne();
        });
        return runs;
    }

    /// <summary>Sets up the state of one run, with its first population evaluated.</summary>
    internal abstract Search NewSearch(OperatorContext context);

    /// <summary>Runs as <see cref="Run"/> does, recording the working of the last generation.</summary>
    private protected (Member[] Before, List<Step> Working, Run After) Watch(int generation, Draws draws)
    {
        Require.AtLeast(1, generation);
        var loop = Begin(draws);
        loop.Advance(generation - 1, null, new(generation, ""));
        List<Step> working = [];
        return (loop.Snapshot(), working, loop.Run(1, null, working));
    }

    private GenerationLoop Begin(Draws draws)
    {
        if (StartSize is { } given && given != PopulationSize)
        {
            throw new InvalidOperationException(Invariant(
                $"Start has {given} members, but PopulationSize is {PopulationSize}. Leave PopulationSize out, or make them agree."));
        }

        Require.AtLeast(LeastMembers, PopulationSize, nameof(PopulationSize));
        if (FindsFronts ? Penalty is not null : Problem.Objectives.Length > 1)
        {
            throw new InvalidOperationException(FindsFronts
                ? $"{GetType().Name} handles constraints by dominance, so leave Penalty out."
                : "This problem has several objectives. Use Nsga2 or Spea2 with their own Survival, or combine the objectives into one.");
        }

        return new(this, Require.NotNull(draws));
    }
}
