namespace GaNotebooks.Lessons;

/// <summary>Measurements from a CSV file of up to 10 MB, however a spreadsheet saved it.</summary>
public static class CsvData
{
    /// <summary>The numbers under each of these headings, one list for each heading.</summary>
    public static double[][] Columns(string path, params string[] headings)
    {
        Require.AtLeast(1, Require.NotNull(headings).Length, "The number of headings");
        var table = CsvTable.Read(path, each => headings.All(heading => each.Column(heading) >= 0), note: _ => { })
            ?? throw new ProblemException(
                $"{path} has no row with the headings {string.Join(", ", headings)}. Check their spelling.");
        if (table.Rows.Length == 0)
        {
            throw new ProblemException($"{path} has headings but no numbers.");
        }

        return [.. headings.Select(heading => table.Rows.Select(row => NumberIn(table, row, heading)).ToArray())];
    }

    private static double NumberIn(CsvTable table, CsvRow row, string heading)
    {
        if (row.Overflows(table))
        {
            throw table.Fault(
                row, "it has more cells than there are headings. Write decimals with a point, or separate the cells with semicolons.");
        }

        var text = row[table.Column(heading)];
        return table.Number(text) ?? throw table.Fault(
            row, $"{heading} is \"{text}\". Give a plain number without units or thousands separators, or delete the row.");
    }
}
