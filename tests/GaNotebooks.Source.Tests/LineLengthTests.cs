namespace GaNotebooks.Source.Tests;

public sealed class LineLengthTests
{
    private const int MostCharacters = 130;

    // The starts of paths that are not checked.
    private static readonly string[] Skipped =
    [
        "src/GaNotebooks.Engine/", "src/GaNotebooks.Lessons/Views/", "src/GaNotebooks.Lessons/Hosting/ProgressLine.cs",
        "tests/GaNotebooks.Benchmarks/", "tests/GaNotebooks.Engine.Tests/",
    ];

    [Theory]
    [InlineData("src")]
    [InlineData("tests")]
    public void No_line_of_CSharp_is_too_long(string folder)
    {
        string[] overlong =
        [
            .. from path in Repository.CSharpFilesIn(folder)
               where !Skipped.Any(start => path.StartsWith(start, StringComparison.Ordinal))
               from line in File.ReadLines(Repository.PathOf(path)).Index()
               where line.Item.Length > MostCharacters
               select $"{path}:{line.Index + 1}",
        ];
        Assert.True(overlong.Length == 0, $"These lines pass {MostCharacters} characters:\n{string.Join('\n', overlong)}");
    }
}
