namespace GaNotebooks.Common;

/// <summary>How a result compares with a lecture's. Where several apply to one example, the greatest counts.</summary>
internal enum Verdict
{
    /// <summary>The lecture prints no result to compare with. Ours agrees with an independent calculation.</summary>
    Unprinted,
    Agrees,

    /// <summary>It differs from the printed result, for a reason that the example states.</summary>
    Explained,
    Differs,
}
