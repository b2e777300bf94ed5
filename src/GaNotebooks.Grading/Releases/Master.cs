using GaNotebooks.Running.Notebooks;

namespace GaNotebooks.Grading;

/// <summary>The author's notebook, from which each student's copy and solution are made.</summary>
internal sealed class Master
{
    private readonly (Cell Cell, List<Region> Regions)[] cells;

    public Master(Notebook notebook)
    {
        Notebook =
            notebook with { Cells = [.. notebook.Cells.Select(cell => cell with { Outputs = [], ExecutionCount = null })] };
        var hasCheck = notebook.Cells.Any(IsCheck);
        IEnumerable<Cell> all = hasCheck ? notebook.Cells : [.. notebook.Cells, new(CellKind.Code, CellCode.AuthorsCheck)];
        cells = [.. all.Select((cell, index) => (cell, Region.Split(cell.Source, index + 1)))];
    }

    /// <summary>As it was written, without outputs.</summary>
    public Notebook Notebook { get; }

    public static Master Read(string path)
    {
        try
        {
            return new(File.Exists(path)
                ? NotebookFile.Read(path).Notebook
                : throw new ProblemException("There is no such file."));
        }
        catch (ProblemException error)
        {
            throw new ProblemException($"{path}: {error.Message}", error);
        }
    }

    public void RequireHidden(Variant variant)
    {
        var hidden = cells.SelectMany(cell => cell.Regions).Where(region => region.Kind == RegionKind.HiddenTests)
            .SelectMany(region => CellCode.QuestionsDeclared(region.Text));
        if (variant.Questions.ExceptBy(hidden, question => question.Name).FirstOrDefault() is { Name: var name })
        {
            throw new ProblemException(
                $"Students would see the key to {name}. "
                + $"Put Assignment.Question(\"{name}\", …) between BEGIN HIDDEN TESTS and END HIDDEN TESTS.");
        }
    }

    /// <summary>Cells are made afresh, so that no output, id or metadata can carry a solution along.</summary>
    public Notebook CopyFor(Student student, Variant variant, bool withSolutions)
    {
        List<Cell> copy = [];
        var answered = cells.SelectMany(cell => cell.Regions).Where(region => region.Kind != RegionKind.HiddenTests)
            .SelectMany(region => CellCode.PartsAnswered(region.Text));
        var unplaced = variant.Parts.ExceptBy(answered, part => part.Name).ToArray();
        foreach (var (cell, regions) in cells)
        {
            // An essay needs no model answer, but the student needs a place for theirs.
            if (unplaced.Length > 0 && IsCheck(cell))
            {
                copy.Add(new(CellKind.Code, Stubs(unplaced).TrimEnd()));
            }

            var source = string.Concat(regions.Select(region => (region.Kind, cell.Kind) switch
            {
                (RegionKind.HiddenTests, _) => Numbers(region, variant),
                (RegionKind.Solution, CellKind.Code) when !withSolutions => Stub(region, variant),
                (RegionKind.Solution, _) when !withSolutions => "",
                (_, CellKind.Code) =>
                    region.Text.Replace(CellCode.AuthorsCheck, CellCode.StudentsCheck(variant.Parts), StringComparison.Ordinal),
                _ => region.Text,
            })).Trim('\n');
            if (!string.IsNullOrWhiteSpace(source))
            {
                copy.Add(new(cell.Kind, source)
                {
                    Metadata = cell.KernelName is { } kernel
                        ? new() { ["polyglot_notebook"] = new System.Text.Json.Nodes.JsonObject { ["kernelName"] = kernel } }
                        : [],
                    Attachments = regions.Count == 1 ? cell.Attachments : null,
                });
            }
        }

        copy.Insert(copy is [{ Kind: CellKind.Markdown }, ..] ? 1 : 0,
            new(CellKind.Markdown, $"This copy has the numbers of **{Plain($"{student.Name} ({student.Id})".Trim())}**."));
        return Notebook with { Cells = copy };
    }

    private static bool IsCheck(Cell cell) =>
        cell.Kind == CellKind.Code && cell.Source.Contains(CellCode.AuthorsCheck, StringComparison.Ordinal);

    private static string Plain(string text) =>
        string.Concat(text.Select(character =>
            char.IsAscii(character) && !char.IsLetterOrDigit(character) && !" (),.-'".Contains(character)
                ? $"&#{(int)character};"
                : $"{character}"));

    private static string Numbers(Region region, Variant variant) => string.Concat(
        from name in CellCode.QuestionsDeclared(region.Text)
        from question in variant.Questions
        where question.Name == name && question.Givens is not null
        select $"// Your own numbers. Leave them as they are.\n{question.Givens}\n");

    // An indented region is the body of a function, which would not compile if it were left empty.
    private static string Stub(Region region, Variant variant)
    {
        var parts = CellCode.PartsAnswered(region.Text)
            .SelectMany(name => variant.Parts.Where(part => part.Name == name)).ToArray();
        return parts.Length > 0
            ? Stubs(parts)
            : region.Indent + (region.Indent.Length > 0 ? "throw new NotImplementedException();\n" : "// Your code goes here.\n");
    }

    private static string Stubs(PartForm[] parts) => string.Join('\n', parts.Select(part =>
        $"// {CsvText.Number(part.Marks)} mark{(part.Marks == 1 ? "" : "s")}: {part.Wanted}\n"
        + (part.Kind == PartKind.Essay
            ? $"Assignment.Answer(\"{part.Name}\", \"\"\"\n\n\"\"\");\n"
            : $"Assignment.Answer(\"{part.Name}\");\n")));
}
