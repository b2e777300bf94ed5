namespace GaNotebooks.Engine;

/// <summary>How the mating pool is split into pairs. With an odd pool, the one left over is only mutated.</summary>
public enum Pairing
{
    /// <summary>The pool is shuffled and neighbours mate; children stand in the shuffled order. Lecture K16 does this.</summary>
    Shuffled,

    /// <summary>
    /// Pairs are drawn by a shuffle, but each child takes its parent's place in the pool. The EC notes do this.
    /// </summary>
    InPlace,

    /// <summary>Places 1 and 2 mate, then 3 and 4, with no shuffle. The GA notes and lecture K14's example do this.</summary>
    Neighbours,
}
