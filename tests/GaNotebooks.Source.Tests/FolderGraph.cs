using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GaNotebooks.Source.Tests;

/// <summary>That code in one folder uses something declared in another, with an example.</summary>
internal sealed record Dependency(string From, string To, string Example);

/// <summary>
/// Which of a project's top folders use which. A subfolder counts as part of its parent, and the files beside the project file
/// as a folder of their own. The compiler resolves each name, so constants and extension methods count, and namesakes do not.
/// </summary>
internal sealed class FolderGraph
{
    private readonly ILookup<string, Dependency> dependencies;

    /// <param name="compilation">Its files' paths start from the project's folder.</param>
    public FolderGraph(CSharpCompilation compilation) => dependencies = compilation.SyntaxTrees.AsParallel().AsOrdered()
        .SelectMany(file => DependenciesOf(compilation.GetSemanticModel(file))).AsSequential()
        .DistinctBy(dependency => (dependency.From, dependency.To)).ToLookup(dependency => dependency.From);

    /// <summary>The dependencies from which a chain of others leads back to where they start.</summary>
    public IEnumerable<Dependency> InCycles =>
        dependencies.SelectMany(group => group).Where(dependency => Reaches(dependency.To, dependency.From, []));

    private static IEnumerable<Dependency> DependenciesOf(SemanticModel file) =>
        from name in file.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
        let found = file.GetSymbolInfo(name)
        let symbol = found.Symbol ?? found.CandidateSymbols.FirstOrDefault()
        where symbol is INamedTypeSymbol { IsTupleType: false, IsAnonymousType: false }
            or { ContainingSymbol: INamedTypeSymbol { IsTupleType: false, IsAnonymousType: false } }
        from place in symbol.Locations
        where place.IsInSource && FolderOf(place.SourceTree) != FolderOf(file.SyntaxTree)
        select new Dependency(
            FolderOf(file.SyntaxTree), FolderOf(place.SourceTree), $"{file.SyntaxTree.FilePath} uses {symbol.Name}");

    private static string FolderOf(SyntaxTree file) => file.FilePath.Split('/') is [var folder, _, ..] ? folder : "(top)";

    private bool Reaches(string start, string goal, HashSet<string> visited) =>
        start == goal || (visited.Add(start) && dependencies[start].Any(next => Reaches(next.To, goal, visited)));
}
