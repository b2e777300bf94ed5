using GaNotebooks.Common.Assignments;

namespace GaNotebooks.Lessons;

/// <summary>The slip of numbering members from 0. It is one habit however many parts it touches, so it costs marks once.</summary>
internal static class CountingFromZero
{
    public const string Slip = "You counted from 0. Members and their places are numbered from 1.";

    private const double MostCost = 1;

    public static object[] Mended(object[] items) => [.. items.Select(item => item is double number ? number + 1 : item)];

    /// <summary>The parts were marked as if counted from 1. The first now loses half of its marks, up to one mark.</summary>
    public static PartMark[] ChargeOnce(PartMark[] marks)
    {
        var first = Array.Find(marks, mark => mark is { Slip: Slip, Earned: > 0 });
        return [.. marks.Select(mark => first is null || mark.Slip != Slip ? mark
            : ReferenceEquals(mark, first) ? mark with { Earned = Math.Round(mark.Earned - Math.Min(MostCost, mark.Earned / 2), 2) }
            : mark with { Comment = $"{mark.Comment} You lose marks for that only once, in {first.Name}." })];
    }
}
