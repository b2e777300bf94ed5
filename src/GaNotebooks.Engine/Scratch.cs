using System.Buffers;

namespace GaNotebooks.Engine;

/// <summary>Borrowed working space, so that operators hold no state and a generation allocates nothing. Not cleared.</summary>
internal readonly ref struct Scratch<T>(int length)
{
    private readonly T[] rented = ArrayPool<T>.Shared.Rent(length);

    public Span<T> Span => rented.AsSpan(0, length);

    public void Dispose() => ArrayPool<T>.Shared.Return(rented);
}
