namespace GaNotebooks.Engine;

/// <summary>
/// Makes two children from two parents. To write your own, derive from <see cref="BinaryCrossover"/>,
/// <see cref="RealCrossover"/> or <see cref="PermutationCrossover"/>.
/// </summary>
/// <param name="probability">The chance that a pair is crossed and not copied.</param>
public abstract class Crossover(double probability) : Operator
{
    private readonly double probability = Require.Probability(probability);

    /// <summary>With its probability, turns copies of two parents into their children. They are not evaluated.</summary>
    public void Apply(Individual first, Individual second, OperatorContext context)
    {
        var (start, parents) = context.Working is { } working ? (working.Steps.Count, new[] { first.Copy(), second.Copy() }) : default;
        if (context.Decide(probability, "the decision to cross a pair", first.Genome))
        {
            Cross(first, second, context);
        }

        context.Working?.Add(new CrossoverStep(parents, [first.Copy(), second.Copy()], context.Working.TakeFrom(start)));
    }

    private protected abstract void Cross(Individual first, Individual second, OperatorContext context);
}

internal sealed record CrossoverStep(Individual[] Parents, Individual[] Children, object[] Steps);
