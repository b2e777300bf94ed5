namespace GaNotebooks.Engine;

/// <summary>Turns objective values into the non-negative fitness that a wheel needs.</summary>
internal static class Fitness
{
    public static void Assign(Standings members, Span<double> fitness)
    {
        for (var member = 0; member < members.Count; member++)
        {
            var value = members.Value(member);
            if (members.Goal == Goal.Minimize ? value <= -1 : value < 0)
            {
                var need = members.Goal == Goal.Minimize ? "1/(1 + f) needs every f above -1" : "a wheel cannot have a negative slice";
                throw new InvalidOperationException(Invariant(
                    $"Member {member + 1} has the value {value}, but {need}. Use fitness scaling, ranking or a tournament."));
            }

            fitness[member] = members.Goal == Goal.Minimize ? 1 / (1 + value) : value;
        }
    }
}
