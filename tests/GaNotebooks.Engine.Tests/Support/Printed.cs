namespace GaNotebooks.Engine.Tests;

internal static class Printed
{
    /// <summary>The computed values must round to the printed ones.</summary>
    public static void Equal(double[] printed, IEnumerable<double> computed, int places) =>
        Assert.Equal(printed, computed, (one, other) => Math.Abs(one - other) <= 0.5 * Math.Pow(10, -places) + 1e-9);

    public static void Values(double[] printed, Member[] members, int places) =>
        Equal(printed, members.Select(member => member.Value), places);

    public static void Strings(string printed, IEnumerable<BitString> strings) =>
        Assert.Equal(printed, string.Join(" ", strings));
}
