namespace GaNotebooks.Lessons;

internal abstract record DataFile(int FormatVersion);

/// <summary>Whom to credit, by the first part of an example's id.</summary>
internal sealed record SourceFile(int FormatVersion, Dictionary<string, string> Sources) : DataFile(FormatVersion);

/// <summary>One lesson's examples.</summary>
internal sealed record ExampleFile(int FormatVersion, Example[] Examples) : DataFile(FormatVersion);

internal sealed record Example(string Id, string Title, ExampleInput[] Inputs, ExampleResult[] Results)
{
    public string Source { get; init; } = "";
}

internal enum Origin
{
    /// <summary>The text gives it.</summary>
    Printed,

    /// <summary>The printed results leave one possibility, or nearly so.</summary>
    Recovered,

    /// <summary>The text does not fix it.</summary>
    Chosen,
}

/// <summary>Values are kept as text, separated by commas, so that their printed precision survives.</summary>
internal sealed record ExampleInput(string Name, Origin Origin, string Value, string? Note = null);

/// <summary>Why a printed number is not the right one.</summary>
internal enum Cause
{
    Erratum,
    Rounding,
}

/// <param name="Name">What a cell calls it.</param>
/// <param name="Printed">What the lecture prints, if anything.</param>
/// <param name="Recomputed">
/// The right value, from a calculation outside the engine, where the lecture prints none or another.
/// </param>
/// <param name="Cause">Present when there are both.</param>
/// <param name="Reason">Present when there are both.</param>
internal sealed record ExampleResult(
    string Name, string? Printed = null, string? Recomputed = null, Cause? Cause = null, string? Reason = null);
