using System.Text.RegularExpressions;

namespace GaNotebooks.Grading;

internal enum RegionKind
{
    Open,
    Solution,
    HiddenTests,
}

/// <summary>
/// A stretch of a cell, as nbgrader's marker lines divide it. <paramref name="Indent"/> is that of its first marker.
/// </summary>
internal sealed partial record Region(RegionKind Kind, string Text, string Indent)
{
    public static List<Region> Split(string source, int cellNumber)
    {
        List<Region> regions = [new(RegionKind.Open, "", "")];
        foreach (var line in source.Split('\n'))
        {
            var (marker, current) = (Marker().Match(line), regions[^1]);
            if (!marker.Success)
            {
                regions[^1] = current with { Text = current.Text + line + "\n" };
                continue;
            }

            var kind = marker.Groups[2].Value == "SOLUTION" ? RegionKind.Solution : RegionKind.HiddenTests;
            regions.Add((marker.Groups[1].Value, current.Kind) switch
            {
                ("BEGIN", RegionKind.Open) => new(kind, "", line[..^line.TrimStart().Length]),
                ("BEGIN", _) => throw Fault($"{marker.Value} stands inside another region. End that one first."),
                _ when current.Kind == kind => new(RegionKind.Open, "", ""),
                _ => throw Fault($"{marker.Value} has no BEGIN {marker.Groups[2].Value} before it. Add one."),
            });
        }

        return regions[^1].Kind == RegionKind.Open
            ? regions
            : throw Fault("a region is not closed. Add its END line in the same cell.");

        ProblemException Fault(string message) => new(Invariant($"In cell {cellNumber} of the assignment, {message}"));
    }

    [GeneratedRegex("(BEGIN|END) (SOLUTION|HIDDEN TESTS)")]
    private static partial Regex Marker();
}
