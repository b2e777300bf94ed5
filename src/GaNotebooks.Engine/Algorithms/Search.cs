namespace GaNotebooks.Engine;

/// <summary>
/// The changing state of one run. An algorithm supplies only this; the loop, the stopping and the history are shared.
/// </summary>
internal abstract class Search
{
    /// <summary>The present members and how they compare.</summary>
    public abstract Standings Members { get; }

    public virtual double StepSize => double.NaN;

    /// <summary>Moves on by one generation.</summary>
    public abstract void Advance();
}
