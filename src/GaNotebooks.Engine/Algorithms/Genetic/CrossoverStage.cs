namespace GaNotebooks.Engine;

/// <summary>The crossovers of one generation, for a cell to show.</summary>
public sealed class CrossoverStage : Explanation
{
    internal CrossoverStage(GenerationExplanation generation, Member[] crossed, (PairStep Pair, Step[] Working)[] pairs)
        : base([]) => (Generation, Crossed, Pairs) = (generation, crossed, pairs);

    internal GenerationExplanation Generation { get; }

    internal Member[] Crossed { get; }

    internal (PairStep Pair, Step[] Working)[] Pairs { get; }
}
