using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using GaNotebooks.Running.Notebooks;

namespace GaNotebooks.Grading;

/// <summary>A student's code, cell by cell. The given numbers are taken out, because the grader supplies the true ones.</summary>
internal sealed class Submission
{
    private const int MostCells = 300;
    private static readonly ConcurrentDictionary<string, Regex> GivensPatterns = new();

    private readonly List<(string Question, string Statement)> givens = [];

    public Submission(IReadOnlyList<Cell> cells, Variant variant)
    {
        foreach (var (index, cell) in cells.Index()
            .Where(cell => cell.Item is { Kind: CellKind.Code, KernelName: null or "csharp" or "fsharp" }))
        {
            var code = CellCode.WithoutSetup(cell.Source);
            foreach (var question in variant.Questions.Where(question => question.Givens is not null))
            {
                code = GivensPatterns.GetOrAdd(question.Name, CellCode.Givens).Replace(code, statement =>
                {
                    givens.Add((question.Name, Squeezed(statement.Value)));
                    return new string('\n', statement.Value.Count('\n'));
                });
            }

            if (code.Split('\n', StringSplitOptions.TrimEntries)
                .Any(line => line.Length > 0 && !line.StartsWith("//", StringComparison.Ordinal)))
            {
                Cells.Add((index + 1, code, cell.KernelName ?? "csharp"));
            }
        }

        if (Cells.Count > MostCells)
        {
            throw new ProblemException(Invariant($"It has more than {MostCells} code cells. Delete those that are not needed."));
        }
    }

    public List<(int Number, string Code, string KernelName)> Cells { get; } = [];

    public static Submission Parse(string fileName, byte[] content, Variant variant) =>
        new(NotebookFile.Parse(fileName, content, withOutputs: false).Cells, variant);

    /// <summary>The questions whose numbers stand in the notebook and are not this variant's.</summary>
    public string[] Edited(Variant variant) =>
        [.. givens.Where(found => !Fits(found, variant)).Select(found => found.Question).Distinct()];

    /// <summary>Whether at least half of the questions have that variant's numbers in place of their own.</summary>
    public bool Carries(Variant other, Variant own) =>
        givens.Where(found => !Fits(found, own) && Fits(found, other)).DistinctBy(found => found.Question)
            .Count() is > 0 and var count
        && 2 * count >= own.Questions.Count(question => question.Givens is not null);

    private static bool Fits((string Question, string Statement) found, Variant variant) =>
        variant.Questions.Any(question => question.Name == found.Question && Squeezed(question.Givens ?? "") == found.Statement);

    private static string Squeezed(string code) => string.Concat(code.Where(character => !char.IsWhiteSpace(character)));
}
