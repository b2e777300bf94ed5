using System.Text.Json;

namespace GaNotebooks.Grading;

/// <summary>
/// The ways in which one student's responses are put to the key. Comparing them here, and not in the key, serves releases whose
/// own library is older than this tool.
/// </summary>
internal static class Readings
{
    /// <summary>
    /// The responses as they stand. If a function can be read in another way, two more follow: with each function as it was when
    /// answered, and with calls of the engine overlooked.
    /// </summary>
    public static Dictionary<string, Response>[] Of(Collected collected, Dictionary<string, string> strayEssays)
    {
        var responses = new Dictionary<string, Response>(collected.Responses);
        foreach (var (part, text) in strayEssays)
        {
            responses[part] = new(new(part) { Values = [JsonSerializer.SerializeToElement(text)] });
        }

        var usesEngine = responses.Values.Any(each => each.Visible.Concat(each.Hidden).Any(reply => reply.UsedEngine));
        if (!usesEngine && collected.AsAnswered.Count == 0)
        {
            return [responses];
        }

        var asAnswered = collected.AsAnswered.UnionBy(responses, each => each.Key).ToDictionary();
        return [responses, asAnswered, responses.ToDictionary(each => each.Key, each => WithoutEngine(each.Value))];
    }

    /// <summary>Each part gets the better of its first two marks. The third is only shown to the instructor.</summary>
    public static Attempt Marked(Attempt attempt, Marked[] readings)
    {
        if (readings is not [var asRun, var asAnswered, var overlooked])
        {
            return attempt with { Parts = readings[0].Parts };
        }

        PartMark[] parts = [.. asRun.Parts.Zip(asAnswered.Parts, (one, other) => other.Earned > one.Earned ? other : one)];
        return attempt with
        {
            Parts = parts,
            IfOwnWork = overlooked.Parts.Where((part, place) => part.Earned > 0 && parts[place].Earned == 0)
                .ToDictionary(part => part.Name, part => part.Earned),
        };
    }

    private static Response WithoutEngine(Response response) => response with
    {
        Visible = [.. response.Visible.Select(reply => reply with { UsedEngine = false })],
        Hidden = [.. response.Hidden.Select(reply => reply with { UsedEngine = false })],
    };
}
