namespace GaNotebooks.Lessons;

/// <summary>The shape of a function that was given as an answer.</summary>
internal static class Signatures
{
    /// <summary>Read from the delegate's type, because the method behind it may take a captured value as well.</summary>
    public static Type[] ParameterTypes(this Delegate function) =>
        [.. function.GetType().GetMethod(nameof(Action.Invoke))!.GetParameters().Select(parameter => parameter.ParameterType)];
}
