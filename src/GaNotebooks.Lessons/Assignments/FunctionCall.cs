using System.Reflection;
using System.Text.Json;
using GaNotebooks.Common.Assignments;

namespace GaNotebooks.Lessons;

/// <summary>Calls a function with arguments that came as JSON.</summary>
internal static class FunctionCall
{
    public const string Unwritten = "It is not written yet.";

    /// <summary>Calls the function that was given as the answer to a part.</summary>
    public static Reply Try(string part, JsonElement[] arguments) =>
        Assignment.Functions.TryGetValue(part, out var function)
            ? Try(part, function, arguments)
            : new(part) { Error = Unwritten };

    public static Reply Try(string part, Delegate function, JsonElement[] arguments)
    {
        var parameters = function.ParameterTypes();
        var misfit = new Reply(part) { Error = "Its parameters are not the ones that were asked for." };
        if (parameters.Length != arguments.Length)
        {
            return misfit;
        }

        try
        {
            object?[] values = [.. arguments.Zip(parameters, (argument, type) => argument.Deserialize(type))];
            EngineUse.Forget();

            // A lazy result is run to its end here, before anyone asks whether it used the engine.
            var result = AnswerValues.ToJson(function.DynamicInvoke(values));
            return new(part) { Values = result, UsedEngine = EngineUse.Noted };
        }
        catch (Exception error) when (error is JsonException or NotSupportedException)
        {
            return misfit;
        }
        catch (Exception error)
        {
            var cause = error is TargetInvocationException { InnerException: { } inner } ? inner : error;
            return new(part) { Error = cause is NotImplementedException ? Unwritten : $"It threw {cause.GetType().Name}: {cause.Message}" };
        }
    }

    public static bool Passes(Reply reply, JsonElement[] right, double tolerance) =>
        reply is { Error: null, Values: not null }
            && AnswerValues.Same(AnswerValues.Items(reply.Values), AnswerValues.Items(right), tolerance);

    /// <summary>What went wrong in a visible case.</summary>
    public static string Describe(Reply reply, VisibleCase visible) => reply.Error == Unwritten
        ? Unwritten
        : $"For ({string.Join(", ", visible.Arguments.Select(argument => argument.GetRawText()))}) it should give {AnswerValues.Shown(visible.Result)}. "
            + (reply.Error ?? $"It gives {AnswerValues.Shown(reply.Values)}.");
}
