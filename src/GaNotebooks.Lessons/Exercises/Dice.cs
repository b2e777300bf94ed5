namespace GaNotebooks.Lessons;

/// <summary>Fresh numbers for an exercise, short enough to work with by hand.</summary>
internal sealed class Dice(Draws draws)
{
    /// <summary>A whole number; both ends can come up.</summary>
    public int Whole(int least, int most) => least + draws.Index(most - least + 1);

    public double Number(double least, double most, int places) => Math.Round(least + (most - least) * draws.Uniform(), places);

    public double[] Numbers(int count, double least, double most, int places) => [.. Enumerable.Range(0, count).Select(_ => Number(least, most, places))];

    /// <summary>A two-place draw that keeps clear of 0, 1 and the given thresholds, so that no rule for ties is needed.</summary>
    public double Draw(params double[] thresholds)
    {
        while (true)
        {
            var draw = Number(0.02, 0.98, 2);
            if (thresholds.All(threshold => Math.Abs(draw - threshold) > 0.009))
            {
                return draw;
            }
        }
    }

    public T OneOf<T>(params T[] choices) => choices[draws.Index(choices.Length)];

    public string Bits(int length) => string.Concat(Enumerable.Range(0, length).Select(_ => OneOf('0', '1')));

    /// <summary>The numbers 1 to <paramref name="count"/>, shuffled.</summary>
    public int[] Order(int count)
    {
        var order = new int[count];
        draws.Shuffle(order);
        return [.. order.Select(place => place + 1)];
    }

    /// <summary>Whole numbers, all different, as objective values.</summary>
    public double[] Distinct(int count, int least, int most) => [.. Order(most - least + 1).Take(count).Select(number => least + number - 1.0)];
}
