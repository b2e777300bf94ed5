namespace GaNotebooks.Engine;

/// <summary>Which way is better.</summary>
public enum Goal
{
    /// <summary>Smaller values are better.</summary>
    Minimize,

    /// <summary>Larger values are better.</summary>
    Maximize,
}
