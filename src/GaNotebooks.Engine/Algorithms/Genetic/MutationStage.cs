namespace GaNotebooks.Engine;

/// <summary>The mutations of one generation, for a cell to show.</summary>
public sealed class MutationStage : Explanation
{
    internal MutationStage(GenerationExplanation generation, Member[] crossed, Step[][] working)
        : base([]) => (Generation, Crossed, Working) = (generation, crossed, working);

    internal GenerationExplanation Generation { get; }

    internal Member[] Crossed { get; }

    internal Step[][] Working { get; }
}
