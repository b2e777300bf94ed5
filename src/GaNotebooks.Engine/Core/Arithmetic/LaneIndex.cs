namespace GaNotebooks.Engine;

/// <summary>Stands for four neighbouring variables, or for the fewer that are left at the end. It is its own enumerator.</summary>
public struct LaneIndex
{
    private readonly int length;

    internal LaneIndex(int length) => (this.length, Start) = (length, -Lanes.Count);

    /// <summary>For <c>foreach</c>.</summary>
    public readonly LaneIndex Current => this;

    internal int Start { get; private set; }

    internal readonly IEnumerable<int> Variables => Enumerable.Range(Start, Math.Min(Lanes.Count, length - Start));

    /// <summary>For <c>foreach</c>.</summary>
    public readonly LaneIndex GetEnumerator() => this;

    /// <summary>For <c>foreach</c>.</summary>
    public bool MoveNext() => (Start += Lanes.Count) < length;

    /// <summary>The variables, counted from 1.</summary>
    public override readonly string ToString() => Invariant($"{Start + 1} to {Math.Min(Start + Lanes.Count, length)}");
}
