namespace GaNotebooks.Engine;

/// <summary>A copy of one member of a population, with its objective value.</summary>
public sealed class Member
{
    internal Member(double[] x, BitString? bits, BinaryEncoding? encoding, double value) => (X, Bits, Encoding, Value) = (x, bits, encoding, value);

    /// <summary>The point; <c>X[0]</c> is the lectures' x₁.</summary>
    public double[] X { get; }

    /// <summary>The member's string in a binary GA; otherwise null.</summary>
    public BitString? Bits { get; }

    /// <summary>The objective's value at <see cref="X"/>.</summary>
    public double Value { get; }

    internal BinaryEncoding? Encoding { get; }

    /// <summary>The value and the point.</summary>
    public override string ToString() => Invariant($"f = {Value:G6} at {Describe(X)}");

    internal static string Describe(double[] x, string format = "G6") =>
        $"({string.Join(", ", x.Select(value => value.ToString(format, System.Globalization.CultureInfo.InvariantCulture)))})";
}
