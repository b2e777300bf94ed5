namespace GaNotebooks.Engine.Tests;

/// <summary>Towns evenly spaced on a circle. A shortest tour never crosses itself, so it is the regular polygon.</summary>
internal static class Tours
{
    public static Problem Circle(int towns) => Problem.MinimizeOrder(Length, towns);

    public static double Shortest(int towns) => 2 * towns * Math.Sin(Math.PI / towns);

    // Town k stands at corner 7k, so that 0, 1, 2 … is a poor tour. The number of towns must be no multiple of 7.
    public static double Length(int[] order)
    {
        var length = 0.0;
        for (var place = 0; place < order.Length; place++)
        {
            length += 2 * Math.Abs(Math.Sin(7 * Math.PI * (order[place] - order[(place + 1) % order.Length]) / order.Length));
        }

        return length;
    }
}
