namespace GaNotebooks.Engine;

internal sealed class PlainFitness : Fitness
{
    internal override string? Assign(Standings members, Span<double> fitness)
    {
        var isMinimizing = members.Goal == Goal.Minimize;
        members.WriteCosts(fitness);
        for (var member = 0; member < fitness.Length; member++)
        {
            var value = isMinimizing ? fitness[member] : 0 - fitness[member];
            if ((isMinimizing ? value <= -1 : value < 0) && members.Scores[member].Tier == 0)
            {
                var need = isMinimizing ? "1/(1 + f) needs every f above -1" : "a wheel cannot have a negative slice";
                throw new InvalidOperationException(Invariant(
                    $"Member {member + 1} has the value {value}, but {need}. Use fitness scaling, ranking or a tournament, as in new RouletteWheel(Fitness.Ranked())."));
            }

            fitness[member] = Math.Max(0, isMinimizing ? 1 / (1 + value) : value);
        }

        return isMinimizing ? "1/(1 + f)" : null;
    }
}
