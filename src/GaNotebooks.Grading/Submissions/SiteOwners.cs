namespace GaNotebooks.Grading;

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
    /// <param name="carrier">
    /// Whose numbers the notebook carries. It is the student's own claim, so it never overrules the site.
    /// </param>
    public Ownership Of(SiteName name, Lazy<Student?> carrier)
    {
        var sheet = export?.Site == name.Site ? export : null;
        var row = name is { Site: RosterKind.Canvas, IsAnonymous: true } ? null : sheet?.Sheet.WithId(name.Number);
        var listed = row is null ? null : sheet!.StudentOf(row);
        return name.IsAnonymous ? Anonymous(listed, carrier.Value)
            : name.Site == RosterKind.Moodle ? FromMoodle(name, row, listed)
            : listed is not null ? Ownership.Of(listed)
            : FromCanvas(name, carrier);
    }

    /// <summary>False if the site's number is a classmate's, or may be a team's.</summary>
    public bool CanBeOf(SiteName name, Student student)
    {
        var sheet = export?.Site == name.Site && name is not { Site: RosterKind.Canvas, IsAnonymous: true } ? export : null;
        if (sheet?.RowOf(student) is { } own)
        {
            return own.Id == name.Number && (name.Site == RosterKind.Canvas || SiteExport.Agrees(name, own));
        }

        var ownership = Of(name, new(student));
        var isOnePerson = name.Site == RosterKind.Canvas
            || (sheet?.Sheet.WithId(name.Number) is { } row && SiteExport.Agrees(name, row));
        return ownership.Candidates.Contains(student) || (isOnePerson && ownership.Owner is null);
    }

    // The marks go back under the site's own number, so the claim decides only which numbers the work is marked with.
    private static Ownership Anonymous(Student? listed, Student? carrier) => (listed ?? carrier) switch
    {
        null => Ownership.InDoubt("It is anonymous, and carries nobody's numbers."),
        var student when carrier is not null && carrier != student =>
            Ownership.InDoubt($"The worksheet says that it is {student.Id}'s, but it has the numbers of {carrier.Id}.", student),
        var student => Ownership.Of(student),
    };

    private static Ownership ByName(Student[] named, SiteName name, string export) => named switch
    {
        [var only] => Ownership.Of(only),
        [] => Ownership.InDoubt($"No student of the roster is called \"{name.Name}\". It may be a team's, or a late joiner's."),
        _ => Ownership.InDoubt(
            $"Several students are called \"{name.Name}\". The site's {export}, given with --export, may tell.", named),
    };

    private Ownership FromMoodle(SiteName name, Student? row, Student? listed)
    {
        Student[] named = [.. byName[Names.Key(name.Name)]];
        if (row is not null && !SiteExport.Agrees(name, row))
        {
            return Ownership.InDoubt($"The worksheet says that participant {name.Number} is {row.Name}.", named.Append(listed));
        }

        if (listed is not null)
        {
            return Ownership.Of(listed);
        }

        // A worksheet from before the names were revealed has only numbers, and so says no more than none.
        return export?.Site != RosterKind.Moodle || row is { Name: "" }
            ? ByName(named, name, "grading worksheet")
            : Ownership.InDoubt(
                row is null
                    ? $"The worksheet has no participant {name.Number}. It may be a team, or a late joiner whom a newer one has."
                    : $"Participant {name.Number} of the worksheet fits no student of the roster, or several.",
                named.Where(IsUnlisted));
    }

    private Ownership FromCanvas(SiteName name, Lazy<Student?> carrier)
    {
        // A plain roster's ids may be Canvas's or not. That is believed when the notebook carries the same student's numbers.
        Student[] named = [.. byCanvasName[Names.CanvasKey(name.Name)]];
        if (roster.Kind == RosterKind.Plain && roster.WithId(name.Number) is { } numbered
            && IsUnlisted(numbered) && numbered == carrier.Value)
        {
            return named.Length == 0 || named.Contains(numbered)
                ? Ownership.Of(numbered)
                : Ownership.InDoubt($"Its name and its number {name.Number} are of different students.", named.Append(numbered));
        }

        return export?.Site == RosterKind.Canvas
            ? Ownership.InDoubt($"Canvas user {name.Number} fits no student of the roster, or several.", named.Where(IsUnlisted))
            : ByName(named, name, "gradebook");
    }

    private bool IsUnlisted(Student student) => export?.RowOf(student) is null;
}
