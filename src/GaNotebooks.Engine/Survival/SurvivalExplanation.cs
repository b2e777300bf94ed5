namespace GaNotebooks.Engine;

/// <summary>Who survived, out of the members and their children.</summary>
public sealed class SurvivalExplanation : Explanation
{
    internal SurvivalExplanation(Survival rule, double[] candidates, int[] survivors)
        : base([])
    {
        (Rule, Candidates) = (rule, candidates);
        Survivors = [.. survivors.Select(candidate => candidate + 1)];
        Values = [.. survivors.Select(candidate => candidates[candidate])];
    }

    /// <summary>The survivors in their new order. Members count from 1, and children go on from μ + 1.</summary>
    public int[] Survivors { get; }

    /// <summary>The survivors' values.</summary>
    public double[] Values { get; }

    internal Survival Rule { get; }

    internal double[] Candidates { get; }
}
