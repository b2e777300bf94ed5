namespace GaNotebooks.Cli;

/// <summary>
/// Windows reads the end of <c>"my class\"</c> as a quote that belongs to the path, and runs on into the next arguments.
/// Completing a folder's name in Windows PowerShell leads to just that.
/// </summary>
internal static class WindowsArguments
{
    /// <summary>A Windows path cannot hold a quote. One at the very end took in no later argument, so it can be mended.</summary>
    public static string[] Mend(string[] arguments) => Array.ConvertAll(arguments, argument => argument.IndexOf('"') switch
    {
        < 0 => argument,
        var quote when quote == argument.Length - 1 => argument[..quote] + '\\',
        var quote => throw new ProblemException(
            $"The backslash at the end of \"{argument[..quote]}\\\" hides the closing quote. Leave that backslash out."),
    });
}
