namespace GaNotebooks.Grading;

/// <summary>Whose a file is: one student's for certain, or else why that cannot be said and whose it may be.</summary>
internal sealed record Ownership(Student[] Candidates, string? Doubt = null)
{
    public Student? Owner => Doubt is null ? Candidates.Single() : null;

    public static Ownership Of(Student student) => new([student]);

    public static Ownership InDoubt(string doubt, params IEnumerable<Student?> candidates) =>
        new([.. candidates.OfType<Student>().Distinct()], doubt);
}

/// <summary>Finds the student behind a course site's name for a file, from no more than that site guarantees.</summary>
/// <param name="roster">The release's.</param>
/// <param name="export">The site's own list for this very assignment, if there is one.</param>
internal sealed class SiteOwners(Roster roster, SiteExport? export)
{
    private readonly ILookup<string, Student> byName = roster.Students.ToLookup(student => Names.Key(student.Name));
    private readonly ILookup<string, Student> byCanvasName = roster.Students
        .SelectMany(student => Names.CanvasKeys(student.Name).Select(key => (key, student)))
        .ToLookup(each => each.key, each => each.student);

    /// <param name="name">From the file's path.</param>
    /// <param name="carrier">Whose numbers the notebook carries. It is the student's own claim, so it never overrules the site.</param>
    public Ownership Of(SiteName name, Lazy<Student?> carrier)
    {
        var sheet = export?.Site == name.Site ? export : null;
        var row = name is { Site: RosterKind.Canvas, IsAnonymous: true } ? null : sheet?.Sheet.WithId(name.Number);
        var listed = row is null ? null : sheet!.StudentOf(row);
        return name.IsAnonymous ? Anonymous(listed, carrier.Value)
            : name.Site == RosterKind.Moodle ? FromMoodle(name, sheet is not null, row, listed)
            : FromCanvas(name, sheet is not null, listed, carrier);
    }

    // The marks go back under the site's own number, so the claim decides only which numbers the work is marked with.
    private static Ownership Anonymous(Student? listed, Student? carrier) =>
        listed is not null && carrier is not null && listed != carrier
            ? Ownership.InDoubt($"The worksheet says that it is {listed.Id}'s, but it carries the numbers of {carrier.Id}.", listed)
        : (listed ?? carrier) is { } student ? Ownership.Of(student)
        : Ownership.InDoubt("It is anonymous, and carries nobody's numbers.");

    private Ownership FromMoodle(SiteName name, bool hasSheet, Student? row, Student? listed)
    {
        Student[] named = [.. byName[Names.Key(name.Name)]];
        return row is not null && !SiteExport.Agrees(name, row)
                ? Ownership.InDoubt($"The worksheet says that participant {name.Number} is {row.Name}.", named.Append(listed))
            : listed is not null ? Ownership.Of(listed)

            // A worksheet from before identities were revealed has numbers and no names.
            : hasSheet && row is not { Name: "" }
                ? Ownership.InDoubt(
                    row is null
                        ? $"The worksheet has no participant {name.Number}. Download it again, and give it with --export."
                        : $"Participant {name.Number} of the worksheet fits no student of the roster, or several.",
                    named.Where(student => export!.RowOf(student) is null))
            : ByName(named, name, "grading worksheet");
    }

    private Ownership FromCanvas(SiteName name, bool hasSheet, Student? listed, Lazy<Student?> carrier)
    {
        if (listed is not null)
        {
            return Ownership.Of(listed);
        }

        // The roster's ids may be Canvas's or not. That is believed when the notebook carries the same student's numbers.
        Student[] named = [.. byCanvasName[Names.CanvasKey(name.Name)]];
        var numbered = roster.Kind == RosterKind.Plain ? roster.WithId(name.Number) : null;
        return numbered is not null && export?.RowOf(numbered) is null && numbered == carrier.Value
            ? named.Length == 0 || named.Contains(numbered)
                ? Ownership.Of(numbered)
                : Ownership.InDoubt($"Its name and its number {name.Number} are of different students.", named.Append(numbered))
            : hasSheet
                ? Ownership.InDoubt(
                    $"Canvas user {name.Number} fits no student of the roster, or several.",
                    named.Where(student => export!.RowOf(student) is null))
                : ByName(named, name, "gradebook");
    }

    private static Ownership ByName(Student[] named, SiteName name, string export) => named switch
    {
        [var only] => Ownership.Of(only),
        [] => Ownership.InDoubt($"No student of the roster is called \"{name.Name}\". It may be a team's, or a late joiner's."),
        _ => Ownership.InDoubt($"Several students are called \"{name.Name}\". The site's {export}, given with --export, may tell.", named),
    };
}
