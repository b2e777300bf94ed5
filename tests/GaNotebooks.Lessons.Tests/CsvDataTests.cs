namespace GaNotebooks.Lessons.Tests;

public sealed class CsvDataTests : IDisposable
{
    private readonly string path = Path.GetTempFileName();

    public void Dispose() => File.Delete(path);

    [Theory]
    [InlineData("t,y\n1,2.5\n2,1.234\n")]
    [InlineData("\uFEFFMy results\r\n\r\nY;T\r\n2,5;1\r\n1,234;2\r\n;\r\n")]
    public void Columns_read_however_they_were_saved(string text)
    {
        File.WriteAllText(path, text);
        Assert.Equal([[1, 2], [2.5, 1.234]], CsvData.Columns(path, "t", "y"));
    }

    [Theory]
    [InlineData("t,z\n1,2", "no row with the headings t, y")]
    [InlineData("t,y\n1,2 kg", "line 2: y is \"2 kg\"")]
    [InlineData("t,y\n1,\"1,234\"", "thousands separators")]
    [InlineData("t,y\n1,2,5", "more cells than there are headings")]
    public void What_could_be_misread_is_refused(string text, string cause)
    {
        File.WriteAllText(path, text);
        Assert.Contains(cause, Assert.ThrowsAny<Exception>(() => CsvData.Columns(path, "t", "y")).Message);
    }
}
