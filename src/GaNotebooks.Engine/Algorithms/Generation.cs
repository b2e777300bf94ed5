namespace GaNotebooks.Engine;

/// <summary>One line of a run's history. With several objectives, its values are those of the first.</summary>
public readonly record struct Generation
{
    /// <summary>0 for the first population, then 1, 2 …</summary>
    public int Number { get; internal init; }

    /// <summary>For how many generations the best so far has not improved.</summary>
    public int Stalled { get; internal init; }

    /// <summary>Points evaluated from the start of the run to the end of this generation.</summary>
    public long Evaluations { get; internal init; }

    /// <summary>The value of the best member in this generation's population.</summary>
    public double Best { get; internal init; }

    /// <summary>The mean of this population's finite values.</summary>
    public double Mean { get; internal init; }

    /// <summary>The value of the best member in this or any earlier population.</summary>
    public double BestSoFar { get; internal init; }

    /// <summary>By how much the best so far falls short of its constraints; 0 if it is feasible.</summary>
    public double Violation { get; internal init; }

    /// <summary>In an evolution strategy, the best member's σ; otherwise NaN.</summary>
    public double StepSize { get; internal init; }
}
