using System.Text.RegularExpressions;

namespace GaNotebooks.Grading;

/// <summary>What a course site has put into the path of a downloaded file. The student has no say in any of it.</summary>
/// <param name="Site">Which site.</param>
/// <param name="Name">The student's name as the site writes it in paths, or a team's. Empty under anonymous marking.</param>
/// <param name="Number">Moodle's participant number in this assignment, or Canvas's user id or anonymous id.</param>
/// <param name="Depth">How many folders stand before it in the path.</param>
internal sealed partial record SiteName(RosterKind Site, string Name, string Number, int Depth)
{
    private static readonly string[] WordsForParticipant =
        ["Participant", "Participante", "Partecipante", "Teilnehmer/in", "Teilnehmer", "Deelnemer"];

    public bool IsLate { get; init; }

    /// <summary>Canvas's number for the file, which is the same before and after the names are revealed.</summary>
    public string? Attachment { get; init; }

    public bool IsAnonymous => Name.Length == 0;

    /// <summary>What the site calls the student while their name is hidden.</summary>
    public string Alias => Site == RosterKind.Moodle ? $"Participant {Number}" : $"anon_{Number}";

    /// <param name="path">With forward slashes.</param>
    /// <param name="participant">This site's word for a participant, if it is known.</param>
    public static SiteName? In(string path, string participant = "Participant")
    {
        var parts = path.Split('/');
        if (Array.FindIndex(parts, Moodle().IsMatch) is >= 0 and var depth)
        {
            var match = Moodle().Match(parts[depth]);
            var name = match.Groups["name"].Value;
            var isHidden = WordsForParticipant.Append(participant)
                .Any(word => Names.Key(word) == Names.Key(name.TrimEnd([.. "0123456789"])));
            return new(RosterKind.Moodle, isHidden ? "" : name, match.Groups["number"].Value, depth);
        }

        var canvas = AnonymousCanvas().Match(parts[^1]) is { Success: true } anonymous ? anonymous : Canvas().Match(parts[^1]);
        return canvas.Success
            ? new(RosterKind.Canvas, canvas.Groups["name"].Value, canvas.Groups["number"].Value, parts.Length - 1)
            {
                IsLate = canvas.Groups["late"].Success,
                Attachment = canvas.Groups["attachment"].Value,
            }
            : null;
    }

    // The first match counts, because what follows it is the name that the student gave the file.
    [GeneratedRegex(@"\A(?<name>.*?)_(?<number>[0-9]+)_assignsubmission_(file|onlinetext)")]
    private static partial Regex Moodle();

    [GeneratedRegex(@"\A(?<name>.+?)(?<late>_LATE)?_(?<number>[0-9]+)_(?<attachment>[0-9]+)_.", RegexOptions.IgnoreCase)]
    private static partial Regex Canvas();

    [GeneratedRegex(@"\A(?<late>LATE_)?anon_(?<number>[A-Za-z0-9]{5})_(?<attachment>[0-9]+)_.")]
    private static partial Regex AnonymousCanvas();
}
