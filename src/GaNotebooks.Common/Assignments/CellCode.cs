using System.Text.RegularExpressions;

namespace GaNotebooks.Common.Assignments;

/// <summary>The statements of an assignment's notebook that the tool writes or has to find.</summary>
internal static partial class CellCode
{
    public const string AuthorsCheck = "Assignment.Check()";

    public static IEnumerable<string> QuestionsDeclared(string code) =>
        Declaration().Matches(code).Select(match => match.Groups[1].Value);

    public static IEnumerable<string> PartsAnswered(string code) =>
        Answer().Matches(code).Select(match => match.Groups[1].Value).Distinct();

    /// <summary>The call that replaces <see cref="AuthorsCheck"/> in a student's copy. It holds <see cref="Forms"/>.</summary>
    public static string StudentsCheck(IEnumerable<PartForm> parts) =>
        $"Assignment.Check(\"\"\"\"\n{{\"version\":{Wire.Write(Wire.FormsVersion)},\"parts\":[\n"
        + string.Join(",\n", parts.Select(Wire.Write))
        + "]}\n\"\"\"\")";

    /// <summary>Declares a question's numbers. No literal may hold a ";", or <see cref="Givens"/> would miss it.</summary>
    public static string DeclareGivens(string question, IEnumerable<(string Name, string Literal)> values) =>
        $"var {question} = new\n{{\n{string.Concat(values.Select(value => $"    {value.Name} = {value.Literal},\n"))}}};";

    /// <summary>Removes the line that loads setup.csx, because the tool loads the release's own engine instead.</summary>
    public static string WithoutSetup(string code) => Setup().Replace(code, "");

    /// <summary>
    /// Finds the statement that holds a question's numbers. It never backtracks, so no student's code can make it slow.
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
