namespace GaNotebooks.Grading;

/// <summary>A Moodle grading worksheet or a Canvas gradebook, with its rows joined to the students of a release.</summary>
internal sealed class SiteExport
{
    private readonly Dictionary<string, Student> studentOfRow = [], rowOfStudent = [];

    public SiteExport(Roster sheet, Roster roster)
    {
        Sheet = sheet;

        // A Canvas id lasts. A participant number holds for one assignment, so it counts only together with the name.
        var isSameSite = sheet.Kind == roster.Kind;
        Join(roster, each => isSameSite && (sheet.Kind == RosterKind.Canvas || ReferenceEquals(sheet, roster)) ? [each.Id] : []);
        var byEmail = Join(roster, each => each.OtherIds().Append(each.Id).Where(id => id.Contains('@')).Select(Names.IdKey));
        Join(roster, each => isSameSite ? [$"{each.Id} {Names.Key(each.Name)}"] : []);

        // A site's own number can equal anybody's id, so only the institution's ids are compared.
        Join(roster, row => WithName(row, row.OtherIds()),
            student => WithName(student, roster.Kind == RosterKind.Plain ? student.OtherIds().Append(student.Id) : student.OtherIds()));
        Join(roster, each => each.Name.Length > 0 ? [Names.Key(each.Name)] : [],
            allows: (row, student) => byEmail == 0 || row.Email.Length == 0 || student.Email.Length == 0);
    }

    public Roster Sheet { get; }

    public RosterKind Site => Sheet.Kind;

    public Student? StudentOf(Student row) => studentOfRow.GetValueOrDefault(row.Id);

    public Student? RowOf(Student student) => rowOfStudent.GetValueOrDefault(student.Id);

    /// <summary>Whether these downloads are of the same assignment. Participant numbers change from one to the next.</summary>
    public bool Fits(IEnumerable<SiteName> downloads)
    {
        var own = downloads.Where(name => name.Site == RosterKind.Moodle).ToArray();
        var rows = own.Select(name => (name, Row: Sheet.WithId(name.Number))).Where(each => each.Row is not null).ToArray();
        return Site != RosterKind.Moodle || own.Length == 0 || 2 * rows.Count(each => Agrees(each.name, each.Row!)) > rows.Length;
    }

    public static bool Agrees(SiteName name, Student row) =>
        name.IsAnonymous || row.Name.Length == 0 || Names.Key(name.Name) == Names.Key(row.Name);

    private static IEnumerable<string> WithName(Student student, IEnumerable<string> ids) =>
        ids.Select(id => $"{Names.IdKey(id)} {Names.Key(student.Name)}");

    /// <summary>Joins each free row and student who share a key that nobody else has. Returns how many it joined.</summary>
    private int Join(
        Roster roster,
        Func<Student, IEnumerable<string>> rowKeys,
        Func<Student, IEnumerable<string>>? studentKeys = null,
        Func<Student, Student, bool>? allows = null)
    {
        static ILookup<string, Student> Index(Roster list, Func<Student, IEnumerable<string>> keys) =>
            list.Students.SelectMany(each => keys(each).Distinct().Select(key => (key, each))).ToLookup(pair => pair.key, pair => pair.each);

        var (students, before) = (Index(roster, studentKeys ?? rowKeys), studentOfRow.Count);
        foreach (var rows in Index(Sheet, rowKeys))
        {
            if (rows.ToArray() is [var row] && students[rows.Key].ToArray() is [var student]
                && StudentOf(row) is null && RowOf(student) is null && allows?.Invoke(row, student) != false)
            {
                (studentOfRow[row.Id], rowOfStudent[student.Id]) = (student, row);
            }
        }

        return studentOfRow.Count - before;
    }
}
