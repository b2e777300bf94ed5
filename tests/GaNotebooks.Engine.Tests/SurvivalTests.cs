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
}
