namespace GaNotebooks.Engine.Tests;

internal static class Refusal
{
    public static void Says(string words, Func<object> action) =>
        Assert.Contains(words, Assert.ThrowsAny<Exception>(action).Message);
}
