namespace GaNotebooks.Engine;

/// <summary>One variable's bounds and its stretch of the string.</summary>
internal readonly record struct EncodedVariable(Bounds Bounds, int Start, int Bits)
{
    public long Largest => (1L << Bits) - 1;
}
