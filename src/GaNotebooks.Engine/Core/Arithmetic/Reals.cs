using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GaNotebooks.Engine;

/// <summary>An array or span of numbers, seen so that it can be read and written in <see cref="Lanes"/>.</summary>
public readonly ref struct Reals(Span<double> values)
{
    private readonly Span<double> values = values;

    /// <summary>The number of values.</summary>
    public int Length => values.Length;

    /// <summary>One value.</summary>
    public ref double this[int index] => ref values[index];

    /// <summary>Four values. Past the end, they read as 0 and are not written.</summary>
    public Lanes this[LaneIndex index]
    {
        [MethodImpl(AggressiveInlining)]
        get => new(HasFour(index) ? Vector256.LoadUnsafe(ref First, (uint)index.Start) : ReadTail(values[index.Start..]));

        [MethodImpl(AggressiveInlining)]
        set
        {
            if (HasFour(index))
            {
                value.Numbers.StoreUnsafe(ref First, (uint)index.Start);
            }
            else
            {
                WriteTail(values[index.Start..], value.Numbers);
            }
        }
    }

    private ref double First => ref MemoryMarshal.GetReference(values);

    /// <summary>The same numbers, not a copy.</summary>
    public static implicit operator Reals(Span<double> values) => new(values);

    /// <summary>The same numbers, not a copy.</summary>
    public static implicit operator Reals(double[] values) => new(values);

    /// <summary>A copy.</summary>
    public double[] ToArray() => values.ToArray();

    // Written out, because a loop's branch and a variable lane index cost more than most formulas.
    [MethodImpl(AggressiveInlining)]
    private static Vector256<double> ReadTail(Span<double> tail) =>
        Vector256.Create(tail[0], tail.Length > 1 ? tail[1] : 0, tail.Length > 2 ? tail[2] : 0, 0);

    [MethodImpl(AggressiveInlining)]
    private static void WriteTail(Span<double> tail, Vector256<double> numbers) =>
        (tail[^1], tail[tail.Length > 1 ? 1 : 0], tail[0]) = (numbers[2], numbers[1], numbers[0]);

    // As an unsigned number, a negative start is too large, so this one test makes the unchecked access safe.
    [MethodImpl(AggressiveInlining)]
    private bool HasFour(LaneIndex index) => (uint)index.Start + (long)Lanes.Count <= values.Length;
}
