namespace GaNotebooks.Engine;

/// <summary>Changes an order at random. To write your own, derive from this class and override <c>Mutate</c>.</summary>
/// <param name="perMember">The chance that a member is mutated at all. At 1, no draw is spent on deciding.</param>
public abstract class PermutationMutation(double perMember = 1) : Mutation(perMember)
{
    /// <summary>Mutates one order and keeps the working. The items may be any different whole numbers.</summary>
    public MutationExplanation<int[]> Explain(int[] order, Draws draws)
    {
        var child = new ItemNames(order).Individual(order);
        return new(OperatorContext.Watch<MutationStep>(draws, context => Apply(child, context)), ItemNames.Of);
    }

    /// <summary>Changes the order in place. The items are 0, 1, 2 …</summary>
    protected abstract void Mutate(Span<int> order, OperatorContext context);

    private protected sealed override void Mutate(Individual individual, OperatorContext context)
    {
        Mutate(individual.Order, context);
        context.Repair(individual, this);
    }
}
