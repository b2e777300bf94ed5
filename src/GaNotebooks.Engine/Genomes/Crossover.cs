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
        if (context.Working is { } working)
        {
            ApplyWatched(first, second, context, working);
            return;
        }

        CrossOrCopy(first, second, context);
    }

    private protected abstract void Cross(Individual first, Individual second, OperatorContext context);

    private void CrossOrCopy(Individual first, Individual second, OperatorContext context)
    {
        if (context.Decide(probability, "the decision to cross a pair", first.Genome))
        {
            first.IsEvaluated = second.IsEvaluated = false;
            Cross(first, second, context);
        }
    }

    private void ApplyWatched(Individual first, Individual second, OperatorContext context, Working working)
    {
        var (start, parents) = (working.Steps.Count, new[] { first.Copy(), second.Copy() });
        CrossOrCopy(first, second, context);
        working.Add(new CrossoverStep(parents, [first.Copy(), second.Copy()], working.TakeFrom(start)));
    }
}

internal sealed record CrossoverStep(Individual[] Parents, Individual[] Children, object[] Steps);
