using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GaNotebooks.Grading;

/// <summary>A cell to run, and the statements that it falls into.</summary>
/// <param name="number">Its place among all the notebook's cells, counted from 1.</param>
/// <param name="code">What is run.</param>
/// <param name="kernelName">Its language.</param>
internal sealed partial class CodeCell(int number, string code, string kernelName = "csharp")
{
    private const int MostCharacters = 50_000, MostErrors = 40, MostNesting = 100, StackBytes = 256 << 20;
    private static readonly CSharpParseOptions Script =
        new(LanguageVersion.Latest, DocumentationMode.None, SourceCodeKind.Script);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    public int Number => number;

    public string Code => code;

    public string KernelName => kernelName;

    /// <summary>Whether the student had turned it into Markdown.</summary>
    public bool WasMarkdown { get; init; }

    /// <summary>None if the cell is in another language, or too long or tangled to take apart.</summary>
    public Statement[] Statements => field ??=
        kernelName != "csharp" || code.Length > MostCharacters || Nesting() > MostNesting || OtherLanguage().IsMatch(code)
            ? []
            : SplitWithCare();

    public bool IsEmpty => code.Split('\n', StringSplitOptions.TrimEntries)
        .All(line => line.Length == 0 || line.StartsWith("//", StringComparison.Ordinal));

    /// <summary>Line ends stay, so that the compiler's messages name the lines that the student sees.</summary>
    public static string Blank(string text) => new('\n', text.Count('\n'));

    public CodeCell With(string changed) => new(number, changed, kernelName) { WasMarkdown = WasMarkdown };

    public CodeCell Without(Func<Statement, bool> test) => !Statements.Any(test) ? this : With(Statements.Where(test).Reverse()
        .Aggregate(code, (text, each) => text.Remove(each.Start, each.Text.Length).Insert(each.Start, Blank(each.Text))));

    /// <summary>One statement as a cell of its own.</summary>
    public CodeCell Only(Statement statement) => With(Blank(code[..statement.Start]) + statement.Text);

    private int Nesting() => code.Aggregate((Now: 0, Most: 0), (depth, character) => character switch
    {
        '(' or '[' or '{' => (depth.Now + 1, Math.Max(depth.Most, depth.Now + 1)),
        ')' or ']' or '}' => (Math.Max(0, depth.Now - 1), depth.Most),
        _ => depth,
    }).Most;

    // The parser runs in the grader's own process, and odd code can make it recurse deeply or take very long. So it gets a thread
    // with room for any cell, which is left behind if it does not finish.
    private Statement[] SplitWithCare()
    {
        Statement[] statements = [];
        var patience = new CancellationTokenSource();
        var thread = new Thread(() => statements = Split(patience.Token), StackBytes) { IsBackground = true };
        thread.Start();
        if (thread.Join(Patience))
        {
            return statements;
        }

        patience.Cancel();
        return [];
    }

    private Statement[] Split(CancellationToken patience)
    {
        // The kernel, not the compiler, reads these lines.
        var plain = Directive().Replace(code, line => new(' ', line.Length));
        List<Statement> statements = [];
        try
        {
            for (var (start, errors) = (0, 0); start < plain.Length && errors < MostErrors; errors++)
            {
                start = AddUpToError(plain, start, statements, patience);
            }

            return [.. statements];
        }
        catch (Exception error) when (error is OperationCanceledException or InsufficientExecutionStackException)
        {
            return [];
        }
    }

    /// <summary>Adds statements up to and including the first faulty one, and returns where the next begins.</summary>
    private static int AddUpToError(string code, int start, List<Statement> statements, CancellationToken patience)
    {
        SyntaxNode Parse(string text) => CSharpSyntaxTree.ParseText(text, Script, cancellationToken: patience).GetRoot(patience);
        static Diagnostic? ErrorIn(SyntaxNode node) =>
            node.GetDiagnostics().FirstOrDefault(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

        foreach (var node in Parse(code[start..]).ChildNodes())
        {
            var from = start + node.SpanStart;
            if (ErrorIn(node) is null)
            {
                statements.Add(new(from, code.Substring(from, node.Span.Length), node));
                continue;
            }

            // An open bracket or quote swallows what follows, so the statement is taken to end where a line starts as far left.
            var end = Math.Max(from + 1, Math.Min(start + node.FullSpan.End, NextLineAsFarLeft(code, from)));
            var text = code[from..Math.Min(end, code.Length)].TrimEnd();
            var alone = Parse(text);
            statements.Add(ErrorIn(alone) is { } error
                ? new(from, text, null, Invariant(
                    $"Line {code.AsSpan(0, from).Count('\n') + error.Location.GetLineSpan().StartLinePosition.Line + 1}: ")
                    + error.GetMessage(System.Globalization.CultureInfo.InvariantCulture))
                : new(from, text, alone.ChildNodes().FirstOrDefault()));
            return end;
        }

        return code.Length;
    }

    private static int NextLineAsFarLeft(string code, int from)
    {
        var indent = from - (code.AsSpan(0, from).LastIndexOf('\n') + 1);
        return LineStart().Matches(code, from).FirstOrDefault(line => line.Length - 1 <= indent)?.Index ?? code.Length;
    }

    [GeneratedRegex(@"\n[ \t]*(?=\p{L})")]
    private static partial Regex LineStart();

    [GeneratedRegex(@"^[ \t]*#(!|(r|load|i)[ \t]*"").*", RegexOptions.Multiline | RegexOptions.NonBacktracking)]
    private static partial Regex Directive();

    [GeneratedRegex(@"^#!(?!(csharp|c#|time)\s)", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex OtherLanguage();
}
