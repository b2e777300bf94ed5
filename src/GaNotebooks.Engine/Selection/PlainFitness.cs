namespace GaNotebooks.Engine;

internal sealed class PlainFitness : Fitness
{
    public override void Assign(Standings members, Span<double> fitness, OperatorContext context)
    {
        var isMinimizing = members.Goal == Goal.Minimize || members.HaveAssignedMerits;
        members.WriteCosts(fitness);
        for (var member = 0; member < fitness.Length; member++)
        {
            var f = isMinimizing ? fitness[member] : 0 - fitness[member];
            if ((isMinimizing ? f <= -1 : f < 0) && members.MeritOf(member).Level == 0)
            {
                var need = isMinimizing ? "1/(1 + f) needs every f above -1" : "a wheel cannot have a negative slice";
                throw new InvalidOperationException(
                    FormattableString.Invariant($"Member {member + 1} has the value {f}, but {need}. ")
                    + "Use fitness scaling, ranking or a tournament, as in new RouletteWheel(Fitness.Ranked()).");
            }

            fitness[member] = Math.Max(0, isMinimizing ? 1 / (1 + f) : f);
        }
    }

    public override string? NameFor(Goal goal) => goal == Goal.Minimize ? "1/(1 + f)" : null;
}
