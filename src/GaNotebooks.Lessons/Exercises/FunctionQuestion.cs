using System.Reflection;

namespace GaNotebooks.Lessons;

/// <summary>A problem answered by a small function, which is tried on several inputs.</summary>
/// <param name="text">The task.</param>
/// <param name="signature">The function's first line, as the lesson's cell has it.</param>
/// <param name="reference">The right function, calling the engine where it has the calculation.</param>
internal sealed class FunctionQuestion(string text, string signature, Delegate reference) : Question(text)
{
    private const double Tolerance = 1e-6;

    /// <summary>The arguments of each trial.</summary>
    public required IReadOnlyList<object[]> Cases { get; init; }

    /// <summary>A right function in plain C#, shown in the worked solution.</summary>
    public required string Code { get; init; }

    /// <summary>Functions that make a usual slip, and what to tell the student whose function behaves the same.</summary>
    public IReadOnlyList<(Delegate Function, string Message)> Slips { get; init; } = [];

    public override string Instruction => $"Complete {signature} in this cell and run it again.";

    public override int Ambiguities => Slips.Count(slip => Agree(slip.Function, reference));

    public override Html Solution => base.Solution + Html.From($"<pre>{Code}</pre>");

    public override Feedback Judge(Delegate function)
    {
        if (!function.ParameterTypes().SequenceEqual(reference.ParameterTypes()))
        {
            return Feedback.Wrong($"Your function's parameters do not fit. Start it with: {signature}");
        }

        foreach (var arguments in Cases)
        {
            var call = Format.Value(
                arguments.Select(argument => argument is Array ? $"[{Format.Value(argument)}]" : Format.Value(argument)));
            try
            {
                var (given, right) = (Call(function, arguments), Call(reference, arguments));
                if (!Flatten.Same(given, right, Tolerance))
                {
                    var slip = Slips.FirstOrDefault(slip => Agree(slip.Function, function)).Message;
                    var (theirs, ours) = (Format.Value(given, 6), Format.Value(right, 6));
                    return Feedback.Wrong($"For ({call}) your function gives {theirs}, but {ours} is right. {slip}".Trim());
                }
            }
            catch (TargetInvocationException thrown)
            {
                return thrown.InnerException is NotImplementedException
                    ? Feedback.Unanswered
                    : Feedback.Wrong($"For ({call}) your function threw an exception: {thrown.InnerException?.Message}");
            }
        }

        return new(Mark.Right, $"Your function passed all {Format.Count(Cases.Count, "trial")}.");
    }

    // Arrays are copied, since a student's function may well sort its argument.
    private static object[] Call(Delegate function, object[] arguments) =>
        Flatten.Items(
            function.DynamicInvoke([.. arguments.Select(argument => argument is Array array ? array.Clone() : argument)]));

    private bool Agree(Delegate one, Delegate other)
    {
        try
        {
            return Cases.All(arguments => Flatten.Same(Call(one, arguments), Call(other, arguments), Tolerance));
        }
        catch (TargetInvocationException)
        {
            return false;
        }
    }
}
