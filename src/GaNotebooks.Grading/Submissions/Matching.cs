using System.Text.RegularExpressions;

namespace GaNotebooks.Grading;

/// <summary>Decides which student each file belongs to, from its path alone.</summary>
internal sealed partial class Matching
{
    private static readonly string[] Joints = ["_", "-", " ", ".", " - "];

    public Matching(IEnumerable<HandedIn> files, Release release)
    {
        var owned = files.Select(file => (File: file, Owner: file.IsNotebook ? OwnerOf(file, release) : null)).ToArray();
        foreach (var group in owned.Where(each => each.Owner is not null).GroupBy(each => each.Owner!.Id, each => each.File))
        {
            // A scratch notebook beside the assignment, in the student's own folder, is not a second attempt.
            bool IsNamed(HandedIn file) => file.Name.Contains(release.Name, StringComparison.OrdinalIgnoreCase);
            var folders = group.Where(IsNamed).Select(file => file.Folder)
                .Where(folder => folder.Contains(group.Key, StringComparison.OrdinalIgnoreCase));
            Files[group.Key] = [.. group.Where(file => IsNamed(file) || !folders.Contains(file.Folder))];
        }

        Unknown = [.. owned.Select(each => each.File).Except(Files.Values.SelectMany(each => each)).Select(file => file.Path)];
    }

    public Dictionary<string, HandedIn[]> Files { get; } = [];

    public string[] Unknown { get; }

    public static bool IsLateInCanvas(HandedIn file) => CanvasName().Match(file.Name).Groups["late"].Success;

    private static Student? OwnerOf(HandedIn file, Release release)
    {
        var (roster, parts, stem) =
            (release.Roster, file.Path.Split('/'), Path.GetFileNameWithoutExtension(file.Name).Normalize());
        if (parts.Select(part => MoodleName().Match(part)).FirstOrDefault(match => match.Success) is { } moodle)
        {
            // Only a grading worksheet has Moodle's numbers. With any other roster the full name has to serve.
            return roster.Only(student => student.Id == moodle.Groups["number"].Value && roster.Kind == RosterKind.Moodle)
                ?? roster.Only(student =>
                    student.Name == moodle.Groups["name"].Value.Normalize() && roster.Kind != RosterKind.Moodle)
                ?? (roster.Kind == RosterKind.Plain ? roster.WithId(moodle.Groups["number"].Value) : null);
        }

        return parts[..^1].Select(roster.WithId).FirstOrDefault(student => student is not null)
            ?? roster.Only(student => Joints.SelectMany(joint =>
                new[] { student.Id, student.Id + joint + release.Name, release.Name + joint + student.Id })
                .Contains(stem, StringComparer.OrdinalIgnoreCase))
            ?? (CanvasName().Match(file.Name) is { Success: true } canvas
                ? roster.WithId(canvas.Groups["user"].Value)
                : roster.Only(student =>
                    Joints.Any(joint => stem.StartsWith(student.Id + joint, StringComparison.OrdinalIgnoreCase))));
    }

    [GeneratedRegex(@"\A[^_]*(?<late>_LATE)?_(?<user>\d+)_\d+_.", RegexOptions.IgnoreCase)]
    private static partial Regex CanvasName();

    [GeneratedRegex(@"\A(?<name>.*)_(?<number>\d+)_assignsubmission_file")]
    private static partial Regex MoodleName();
}
