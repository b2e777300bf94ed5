namespace GaNotebooks.Lessons;

/// <summary>Finds where the numbers in a file start, and what separates them.</summary>
internal static class DataTables
{
    /// <summary>The table under a row that has all of these headings, or null.</summary>
    public static CsvTable? ByHeadings(CsvTable[] splittings, string[] headings)
    {
        CsvTable[] fitting = [.. splittings.SelectMany(table => table.WithEachTopRowAsHeadings())
            .Where(table => headings.All(heading => table.Column(heading) >= 0))];

        // A lone column fits every separator. If it has decimal commas, splitting at commas leaves cells without a heading.
        return fitting.FirstOrDefault(table => !table.Rows.Any(row => row.Overflows(table))) ?? fitting.FirstOrDefault();
    }

    /// <summary>
    /// The table that starts at the first row with a number, its columns named by their positions, or null if no row has one.
    /// <c>HasHeadings</c> says whether a row above it looks like headings and not like a title.
    /// </summary>
    public static (CsvTable Table, bool HasHeadings)? ByPosition(CsvTable[] splittings, char? decimalMark)
    {
        // A comma may be part of a number, so it is the separator only if nothing else divides the rows.
        var table = splittings.FirstOrDefault(each => each.Separator != "," && FirstNumbers(each)?.Cells.Length > 1)
            ?? splittings.First(each => each.Separator != "," || !CommasAreDecimal(each, decimalMark));
        if (FirstNumbers(table) is not { } first)
        {
            return null;
        }

        var start = Array.IndexOf(table.Rows, first);

        // Spreadsheets may end every row with empty cells, which are not columns.
        var width = 1 + Enumerable.Range(0, first.Cells.Length)
            .Last(column => table.Rows.Skip(start).Any(row => row[column].Length > 0));
        if (width == 1 && table.Rows[start..].FirstOrDefault(row => row[0].Contains(' ')) is { } spaced)
        {
            throw table.Fault(
                spaced,
                $"\"{spaced[0]}\" may be one number or several. Separate columns with commas, or name the column by a heading.");
        }

        string[] positions = [.. Enumerable.Range(1, width).Select(position => Format.Text($"column {position}"))];
        var hasHeadings = table.Rows[..start].Any(row => row.Cells.Count(cell => cell.Length > 0) >= Math.Min(2, width));
        return (table with { Headings = positions, Rows = table.Rows[start..] }, hasHeadings);
    }

    // A file that uses commas both as decimal marks and as separators has to quote its numbers, so some cell holds a comma.
    private static bool CommasAreDecimal(CsvTable splitAtCommas, char? decimalMark) =>
        decimalMark == ',' && !splitAtCommas.Rows.Any(row => row.Cells.Any(cell => cell.Contains(',')));

    private static CsvRow? FirstNumbers(CsvTable table) =>
        table.Rows.FirstOrDefault(row => row.Cells.Any(cell => WrittenNumber.Of(cell).IsNumber));
}
