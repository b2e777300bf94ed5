namespace GaNotebooks.Engine;

/// <summary>One line of working, recorded by the code that does the calculation. Members and positions count from 0.</summary>
internal abstract record Step;

internal sealed record NoteStep(string Text) : Step;

internal sealed record ChanceStep(double Draw, double Probability) : Step
{
    public bool Happened => Draw < Probability;
}

internal sealed record PositionDrawStep(int Position, double Draw, double Probability) : Step;

internal sealed record OrderStep(int[] Order) : Step;

internal sealed record ClipStep(int Variable, double Value, Bounds Bounds) : Step;
