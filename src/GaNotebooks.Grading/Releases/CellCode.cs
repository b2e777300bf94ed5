using System.Text.RegularExpressions;

namespace GaNotebooks.Grading;

/// <summary>The few statements that the tool has to find in a cell's code.</summary>
internal static partial class CellCode
{
    public const string AuthorsCheck = "Assignment.Check()";

    public static IEnumerable<string> QuestionsDeclared(string code) =>
        Declaration().Matches(code).Select(match => match.Groups[1].Value);

    public static IEnumerable<string> PartsAnswered(string code) =>
        Answer().Matches(code).Select(match => match.Groups[1].Value).Distinct();

    /// <summary>The tool loads the release's own engine first, wherever the notebook was saved.</summary>
    public static string WithoutSetup(string code) => Setup().Replace(code, "");

    /// <summary>
    /// Finds the statement that holds a question's numbers. It runs in time proportional to the code, whatever that is.
    /// </summary>
    public static Regex Givens(string question) =>
        new($@"\bvar\s+{Regex.Escape(question)}\s*=\s*new\s*\{{[^;]*\}}\s*;", RegexOptions.NonBacktracking);

    [GeneratedRegex("""Assignment\s*\.\s*Question\s*\(\s*(?:name:\s*)?"(\w+)["]""")]
    private static partial Regex Declaration();

    [GeneratedRegex("""Answer\s*\(\s*"([\w.]+)["]""", RegexOptions.NonBacktracking)]
    private static partial Regex Answer();

    [GeneratedRegex("""^[ \t]*#load[ \t]+"[^"\n]*setup\.csx";?""", RegexOptions.Multiline | RegexOptions.NonBacktracking)]
    private static partial Regex Setup();
}
