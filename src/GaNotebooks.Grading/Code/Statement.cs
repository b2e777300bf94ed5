using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GaNotebooks.Grading;

/// <summary>One call of <c>Assignment.Answer</c>.</summary>
internal sealed record AnswerCall(string Part, ExpressionSyntax[] Values)
{
    /// <summary>The name of the function or variable, if that is all that is given.</summary>
    public string? Name => Values is [IdentifierNameSyntax name] ? name.Identifier.Text : null;

    /// <summary>The text, if all that is given is one piece of text in quotes.</summary>
    public string? Text => Values is [LiteralExpressionSyntax { Token.Value: string text }] ? text : null;
}

/// <summary>One statement or declaration at the top level of a cell.</summary>
/// <param name="Start">Where it begins in the cell.</param>
/// <param name="Text">As it was written.</param>
/// <param name="Node">Null if it is not valid C#.</param>
/// <param name="Error">Why it is not.</param>
internal sealed record Statement(int Start, string Text, SyntaxNode? Node, string? Error = null)
{
    public IEnumerable<AnswerCall> Answers =>
        from call in Descendants<InvocationExpressionSyntax>()
        where call.Expression.GetLastToken().Text == "Answer"
        let arguments = call.ArgumentList.Arguments.Select(argument => argument.Expression).ToArray()
        where arguments is [LiteralExpressionSyntax { Token.Value: string }, ..]
        select new AnswerCall(arguments[0].GetFirstToken().ValueText, arguments[1..]);

    /// <summary>The name of the function that it declares, if it declares one.</summary>
    public string? Function => (Node as MethodDeclarationSyntax)?.Identifier.Text;

    /// <summary>Whether it is a function as it was handed out, which does nothing but throw.</summary>
    public bool IsStub => Node is MethodDeclarationSyntax { Body.Statements: [ThrowStatementSyntax { Expression: var thrown }] }
        && thrown is ObjectCreationExpressionSyntax made && made.Type.GetLastToken().Text == nameof(NotImplementedException);

    /// <summary>Whether it is the student's own check, which the grader has no use for.</summary>
    public bool IsCheck =>
        Node is GlobalStatementSyntax { Statement: ExpressionStatementSyntax { Expression: InvocationExpressionSyntax call } }
        && call.Expression.ToString() is "Assignment.Check" or "Handout.Check";

    /// <summary>The names that it makes known to later statements.</summary>
    public IEnumerable<string> Declares => Node switch
    {
        MethodDeclarationSyntax method => [method.Identifier.Text],
        BaseTypeDeclarationSyntax type => [type.Identifier.Text],
        FieldDeclarationSyntax variables => variables.Declaration.Variables.Select(variable => variable.Identifier.Text),
        _ => Descendants<SingleVariableDesignationSyntax>().Select(variable => variable.Identifier.Text),
    };

    /// <summary>The names of all the parameters and variables in it.</summary>
    public IEnumerable<string> Variables => Descendants<SyntaxNode>().Select(node => node switch
    {
        ParameterSyntax parameter => parameter.Identifier.Text,
        VariableDeclaratorSyntax variable => variable.Identifier.Text,
        SingleVariableDesignationSyntax variable => variable.Identifier.Text,
        ForEachStatementSyntax loop => loop.Identifier.Text,
        _ => null,
    }).OfType<string>();

    /// <summary>The names that it takes from elsewhere.</summary>
    public IEnumerable<string> Uses => Descendants<SimpleNameSyntax>().Select(name => name.Identifier.Text).Except(Variables);

    /// <summary>Its words and signs, with comments, braces and the choice of names taken out.</summary>
    public IEnumerable<string> Outline()
    {
        var own = Variables.Concat(Declares).ToHashSet();
        return (Node?.DescendantTokens() ?? [])
            .Where(token => token.Kind() is not (SyntaxKind.OpenBraceToken or SyntaxKind.CloseBraceToken))
            .Select(token => own.Contains(token.Text) ? "name" : token.Text);
    }

    private IEnumerable<T> Descendants<T>() => (Node?.DescendantNodesAndSelf() ?? []).OfType<T>();
}
