namespace GaNotebooks.Engine.Tests;

public class SurvivalTests
{
    [Fact]
    public void Plus_takes_the_best_of_both_and_the_older_on_a_tie() =>
        Assert.Equal([5, 2, 4], Survival.Plus.Explain([9, 4, double.NaN], [4, 1, 7], Goal.Minimize).Survivors);

    [Fact]
    public void Comma_takes_only_children() =>
        Assert.Equal([7, 4], Survival.Comma.Explain([99, 98], [4, 1, 7], Goal.Maximize).Values);

    [Fact]
    public void Generational_keeps_the_children_as_they_stand() =>
        Assert.Equal([8, 3], Survival.Generational.Explain([1, 2], [8, 3], Goal.Minimize).Values);

    [Fact]
    public void Too_few_children_are_refused()
    {
        Refusal.Says("at least 2", () => Survival.Comma.Explain([1, 2], [3], Goal.Minimize));
        Refusal.Says("as many as the members", () =>
            new RealGa(Problems.Sphere(2)) { Survival = Survival.Generational, ChildCount = 7 }.Run(1, Draws.Seeded(1)));
    }

    [Theory]
    [InlineData(3, 2)]
    [InlineData(40, 40)]
    [InlineData(100, 700)]
    public void Plus_is_a_stable_sort(int members, int children)
    {
        var random = new Random(members);
        for (var trial = 0; trial < 50; trial++)
        {
            var values = Sample.Of(members + children, () => trial % 2 == 0 ? random.Next(-5, 6) : random.NextDouble());
            Assert.Equal(
                values.Index().OrderBy(each => each.Item).Take(members).Select(each => each.Index + 1),
                Survival.Plus.Explain(values[..members], values[members..], Goal.Minimize).Survivors);
        }
    }

    [Fact]
    public void Elites_stay_in_place_of_the_worst_children()
    {
        Assert.Equal([3, 4, 1, 8], Survival.Elitist(2).Explain([5, 3, 9, 4], [8, 20, 1, 30], Goal.Minimize).Values);
        Assert.Equal([9, 30, 20, 8], Survival.Elitist(1).Explain([5, 3, 9, 4], [8, 20, 1, 30], Goal.Maximize).Values);
        Assert.Equal([7, 8], Survival.Elitist(0).Explain([1, 2], [8, 7], Goal.Minimize).Values);
        Assert.Equal([1, 8], Survival.Elitist(1).Explain([1, 2], [8], Goal.Minimize).Values);
        Refusal.Says(
            "The number of elites must be from 0 to 1", () => Survival.Elitist(2).Explain([1, 2], [3, 4], Goal.Minimize));
        Refusal.Says("children must be at least 2", () => Survival.Elitist(1).Explain([1, 2, 3], [4], Goal.Minimize));
    }

    [Fact]
    public void In_a_steady_state_two_children_replace_the_worst_members_even_if_they_are_worse()
    {
        Assert.Equal([3, 4, 1, 30], Survival.SteadyState.Explain([5, 3, 9, 4], [30, 1], Goal.Minimize).Values);
        var steady = new RealGa(Problems.Sphere(2)) { Survival = Survival.SteadyState, Mutation = new RandomMutation(0.1) };
        Assert.Equal(50 + 2 * 10, steady.Run(10, Draws.Seeded(1)).Evaluations);
        Assert.Equal(1, (steady with { PopulationSize = 2 }).ChildCount);
        Refusal.Says("children must be from 1 to 49", () => (steady with { ChildCount = 50 }).Run(0, Draws.Seeded(1)));
    }
}
