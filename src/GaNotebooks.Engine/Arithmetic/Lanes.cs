using System.Runtime.Intrinsics;

namespace GaNotebooks.Engine;

/// <summary>
/// Four numbers that go through a formula together. It is four on every machine, and each operation is rounded as it would be
/// alone, so no result depends on the processor's vector width.
/// </summary>
/// <remarks>Mark a loop over lanes with AggressiveOptimization: until its operators are inlined it is ten times slower.</remarks>
internal readonly struct Lanes(Vector256<double> numbers)
{
    public const int Count = 4;

    public Vector256<double> Numbers { get; } = numbers;

    public double this[int lane] => Numbers[lane];

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes(double number) => new(Vector256.Create(number));

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator +(Lanes left, Lanes right) => new(left.Numbers + right.Numbers);

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator -(Lanes left, Lanes right) => new(left.Numbers - right.Numbers);

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator *(Lanes left, Lanes right) => new(left.Numbers * right.Numbers);

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator /(Lanes left, Lanes right) => new(left.Numbers / right.Numbers);

    /// <summary>The four values from <paramref name="start"/> on. Past the end they are 0.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Read(ReadOnlySpan<double> values, int start) =>
        new(values.Length - start >= Count ? Vector256.Create(values[start..]) : ReadTail(values[start..]));

    /// <summary>Lane by lane, <c>left &lt; right ? then : otherwise</c>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes IfLess(Lanes left, Lanes right, Lanes then, Lanes otherwise) =>
        new(Vector256.ConditionalSelect(Vector256.LessThan(left.Numbers, right.Numbers), then.Numbers, otherwise.Numbers));

    /// <summary>Lane by lane, <c>left == right ? then : otherwise</c>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes IfEqual(Lanes left, Lanes right, Lanes then, Lanes otherwise) =>
        new(Vector256.ConditionalSelect(Vector256.Equals(left.Numbers, right.Numbers), then.Numbers, otherwise.Numbers));

    [MethodImpl(AggressiveInlining)]
    public Lanes Clip(Lanes lower, Lanes upper) => IfLess(this, lower, lower, IfLess(upper, this, upper, this));

    /// <summary>False if any lane is NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool IsWithin(Lanes lower, Lanes upper) =>
        Vector256.GreaterThanOrEqualAll(Numbers, lower.Numbers) && Vector256.LessThanOrEqualAll(Numbers, upper.Numbers);

    /// <summary>Always added in this order.</summary>
    [MethodImpl(AggressiveInlining)]
    public double Sum() => Numbers[0] + Numbers[1] + Numbers[2] + Numbers[3];

    /// <summary>Writes the lanes from <paramref name="start"/> on, as far as there is room.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Write(Span<double> values, int start)
    {
        if (values.Length - start >= Count)
        {
            Numbers.CopyTo(values[start..]);
            return;
        }

        // Written out: a loop's branch and a variable lane index cost more than the formula itself.
        var last = values.Length - 1;
        (values[Math.Min(start + 2, last)], values[Math.Min(start + 1, last)], values[start]) =
            (Numbers[2], Numbers[1], Numbers[0]);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector256<double> ReadTail(ReadOnlySpan<double> tail) =>
        Vector256.Create(tail[0], tail.Length > 1 ? tail[1] : 0, tail.Length > 2 ? tail[2] : 0, 0);
}
