using Microsoft.VisualBasic.FileIO;

namespace GaNotebooks.Grading.Tests;

/// <summary>Reads our tables with another parser than the one that the tool has.</summary>
internal static class SiteCsv
{
    public static string[][] Rows(byte[] file)
    {
        using var parser = new TextFieldParser(new MemoryStream(file)) { Delimiters = [","], TrimWhiteSpace = false };
        List<string[]> rows = [];
        while (parser.ReadFields() is { } row)
        {
            rows.Add(row);
        }

        return [.. rows];
    }
}
