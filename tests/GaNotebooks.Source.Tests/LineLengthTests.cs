namespace GaNotebooks.Source.Tests;

public sealed class LineLengthTests
{
    private const int MostCharacters = 130;

    [Theory]
    [InlineData("src")]
    [InlineData("tests")]
    public void No_line_of_CSharp_is_too_long(string folder)
    {
        string[] overlong =
        [
            .. from path in Repository.CSharpFilesIn(folder)
               from line in File.ReadLines(Repository.PathOf(path)).Index()
               where line.Item.Length > MostCharacters
               select $"{path}:{line.Index + 1}",
        ];
        Assert.True(overlong.Length == 0, $"These lines pass {MostCharacters} characters:\n{string.Join('\n', overlong)}");
    }
}
