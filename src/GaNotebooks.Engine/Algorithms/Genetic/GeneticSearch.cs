namespace GaNotebooks.Engine;

/// <summary>One run of a GA. The μ members fill the first rows of one population, and their λ children the rest.</summary>
internal sealed class GeneticSearch : Search
{
    private readonly GeneticAlgorithm settings;
    private readonly OperatorContext context;
    private readonly Evaluator evaluator;
    private readonly int size;
    private readonly int[] pool, order, parents, survivors;
    private Population present, next;

    public GeneticSearch(GeneticAlgorithm settings, OperatorContext context)
    {
        (this.settings, this.context, evaluator, size) = (settings, context, context.Evaluator!, settings.PopulationSize);
        var children = settings.ChildCount;
        (present, next) = (evaluator.NewPopulation(size + children), evaluator.NewPopulation(size + children));
        (pool, order, parents, survivors) =
            (new int[children], [.. Enumerable.Range(0, children)], new int[children], new int[size]);
        settings.Fill(present, context.Draws);
        evaluator.Evaluate(present, 0, size);
        settings.Survival.Judge(Members, null);
    }

    public override Standings Members => new(present, size, settings.Problem.Goal);

    public override void Advance()
    {
        Select();
        Cross();
        Mutate();
        Survive();
    }

    private void Select()
    {
        settings.Selection.Apply(Members, pool, context);
        if (settings.Pairing != Pairing.Neighbours)
        {
            context.Draws.Shuffle(order, "the shuffle that pairs the mating pool");
        }

        context.Working?.Add(new PoolStep([.. pool], [.. order], Members.Scores.ToArray()));
        for (var child = 0; child < parents.Length; child++)
        {
            parents[child] = pool[settings.Pairing == Pairing.Shuffled ? order[child] : child];
            present.Copy(parents[child], present, size + child);
        }
    }

    private void Cross()
    {
        for (var seat = 0; seat + 1 < order.Length; seat += 2)
        {
            var (first, second) = settings.Pairing == Pairing.InPlace ? (order[seat], order[seat + 1]) : (seat, seat + 1);
            context.Working?.Add(new PairStep([order[seat], order[seat + 1]], [first, second]));
            settings.Cross(present, size + first, size + second, context);
        }

        context.Working?.Add(new CrossedStep(evaluator.Snapshot(present, size, parents.Length)));
    }

    private void Mutate()
    {
        for (var child = 0; child < parents.Length; child++)
        {
            context.Working?.Add(new ChildStep());
            settings.Mutate(present, size + child, context);
            if (!present.HasSameGenes(size + child, parents[child]))
            {
                evaluator.Request(size + child);
            }
        }

        evaluator.EvaluateRequested(present);
    }

    private void Survive()
    {
        List<Step>? judging = context.IsWatched ? [] : null;
        settings.Survival.Choose(new(present, size + parents.Length, settings.Problem.Goal), survivors, judging);
        context.Working?.Add(new SurvivorsStep(evaluator.Snapshot(present, size, parents.Length), [.. survivors], judging!));
        for (var place = 0; place < size; place++)
        {
            present.Copy(survivors[place], next, place);
        }

        (present, next) = (next, present);
    }
}

/// <summary>Marks where one part of a generation's working ends and the next begins.</summary>
internal abstract record StageStep : Step;

internal sealed record PoolStep(int[] Pool, int[] Order, Score[] Scores) : StageStep;

internal sealed record PairStep(int[] PoolPlaces, int[] Children) : StageStep;

/// <summary>The children before mutation. The run never evaluates them, so their values are still their parents'.</summary>
internal sealed record CrossedStep(Member[] Children) : StageStep;

internal sealed record ChildStep : StageStep;

internal sealed record SurvivorsStep(Member[] Children, int[] Survivors, List<Step> Judging) : StageStep;
