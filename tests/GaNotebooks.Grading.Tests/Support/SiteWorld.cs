using System.Text;
using System.Text.RegularExpressions;

namespace GaNotebooks.Grading.Tests;

/// <summary>A made-up class as the institution and a course site each know it.</summary>
internal sealed class SiteWorld
{
    private static readonly string[] FirstNames = ["Li", "Wei", "Zoé", "Zoe", "An_a"],
    LastNames = ["Li", "Wei", "O'Up", "OUp", "de Up"];

    public SiteWorld(Random random)
    {
        string[] Numbers() => [.. Enumerable.Range(1, 7).Select(number => $"{number}").OrderBy(_ => random.Next())];
        var (ids, siteNumbers) = (Numbers(), Numbers());
        People = [.. Enumerable.Range(0, random.Next(2, 7)).Select(place => new Person(
            ids[place], random.GetItems(FirstNames, 1)[0], random.GetItems(LastNames, 1)[0], $"p{place}@example.com",
            siteNumbers[place]))];
    }

    public Person[] People { get; }

    /// <summary>As each site's source names a download. Some zips have been through a Mac.</summary>
    public static string PathOf(Person person, RosterKind site, Random random) => site == RosterKind.Moodle
        ? $"{person.First} {person.Last}".Replace('_', ' ').Replace("'", "")
            .Normalize(random.Next(2) == 0 ? NormalizationForm.FormC : NormalizationForm.FormD)
            + $"_{person.SiteNumber}_assignsubmission_file{random.GetItems(["/", "_/", "_"], 1)[0]}{random.Next(1, 8)}.ipynb"
        : Regex.Replace($"{person.Last}, {person.First}".ToLowerInvariant(), @"\W", "")
            + $"{(random.Next(3) == 0 ? "_LATE" : "")}_{person.SiteNumber}_{random.Next(1, 8)}_{random.Next(1, 8)}_3_quiz.ipynb";

    public Roster PlainRoster(bool withEmails) => new(RosterKind.Plain, ["id", "name"],
        [.. People.Select(person => new Student(person.Id, $"{person.First} {person.Last}", withEmails ? person.Email : "", []))],
        []);

    public Roster Export(RosterKind site) => new(site, ["Identifier"],
        [.. People.Select(person => site == RosterKind.Moodle
            ? new Student(person.SiteNumber, $"{person.First} {person.Last}", person.Email,
                new() { ["Identifier"] = $"Participant {person.SiteNumber}" })
            : new(person.SiteNumber, $"{person.Last}, {person.First}", "",
                new() { ["SIS Login ID"] = person.Email.ToUpperInvariant() }))], []);

    public sealed record Person(string Id, string First, string Last, string Email, string SiteNumber);
}
