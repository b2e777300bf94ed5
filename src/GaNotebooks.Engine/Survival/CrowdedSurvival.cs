namespace GaNotebooks.Engine;

/// <summary>NSGA-II's rule: the earlier front wins, and within a front the member with more room around it.</summary>
public sealed class CrowdedSurvival : Survival
{
    /// <inheritdoc/>
    public override bool FindsFronts => true;

    /// <inheritdoc/>
    public override string ToString() => "by front, then by crowding distance";

    /// <inheritdoc/>
    public override void Rank(Standings candidates, OperatorContext context)
    {
        using var fronts = new Scratch<int>(candidates.Count);
        using var crowding = new Scratch<double>(candidates.Count);
        Pareto.WriteFronts(candidates, fronts.Span);
        Pareto.WriteCrowding(candidates, fronts.Span, crowding.Span, context.Working);
        for (var member = 0; member < candidates.Count; member++)
        {
            candidates.Assign(member, new(Level: fronts.Span[member], Cost: -crowding.Span[member]));
        }

        context.Working?.Add(new FrontsStep(fronts.Span.ToArray(), crowding.Span.ToArray()));
    }

    /// <inheritdoc/>
    protected override void Choose(Standings candidates, Span<int> survivors, OperatorContext context) =>
        candidates.TakeBest(survivors);
}

internal sealed record FrontsStep(int[] Fronts, double[] Crowding);
