namespace GaNotebooks.Engine;

/// <summary>One line of a run's history.</summary>
public readonly record struct Generation
{
    internal Generation(int number, long evaluations, double best, double mean, double bestSoFar, int stalled) =>
        (Number, Evaluations, Best, Mean, BestSoFar, Stalled) = (number, evaluations, best, mean, bestSoFar, stalled);

    /// <summary>0 for the first population, then 1, 2 …</summary>
    public int Number { get; }

    /// <summary>Calls of the objective from the start of the run to the end of this generation.</summary>
    public long Evaluations { get; }

    /// <summary>The best value in this generation's population.</summary>
    public double Best { get; }

    /// <summary>The mean of this population's finite values.</summary>
    public double Mean { get; }

    /// <summary>The best value in this or any earlier population.</summary>
    public double BestSoFar { get; }

    /// <summary>For how many generations the best so far has not improved.</summary>
    public int Stalled { get; }
}
