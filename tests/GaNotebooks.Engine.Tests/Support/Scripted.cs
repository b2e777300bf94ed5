namespace GaNotebooks.Engine.Tests;

/// <summary>An algorithm whose generations are written in the test itself.</summary>
internal sealed record Scripted(Problem Problem, Func<Search, IEnumerable<Population>> Script) : Algorithm(Problem)
{
    protected override int LeastMembers => 1;

    protected override bool FindsFronts =>
        Problem.EvaluateAll([.. Problem.Bounds.Select((_, place) => (double)place)]).Length > 1;

    /// <summary>A run whose populations are these points.</summary>
    public static Run Through(Problem problem, double[][][] generations, Penalty penalty = null) =>
        new Scripted(problem, search => generations.Select(points => Evaluated(search, points))) { Penalty = penalty }
            .Run(generations.Length - 1, Draws.Given());

    /// <summary>Hands a test these points as an evaluated population.</summary>
    public static void With(Problem problem, double[][] points, Action<Population, Search> act, Draws draws = null)
    {
        new Scripted(problem, Once) { Start = points }.Run(0, draws ?? Draws.Given());

        IEnumerable<Population> Once(Search search)
        {
            act(search.FirstPopulation(), search);
            yield return search.FirstPopulation();
        }
    }

    protected override IEnumerable<Population> Generations(Search search) => Script(search);

    private static Population Evaluated(Search search, double[][] points)
    {
        var members = search.NewPopulation(points.Length);
        foreach (var (member, point) in members.Zip(points))
        {
            point.CopyTo(member.X, 0);
        }

        search.Evaluate(members);
        return members;
    }
}
