namespace GaNotebooks.Grading;

internal enum RosterKind
{
    Plain,
    Canvas,
    Moodle,
}

/// <summary>
/// One student. <paramref name="Row"/> is their line of the roster, by heading, which an import file has to repeat.
/// </summary>
internal sealed record Student(string Id, string Name, string Email, Dictionary<string, string> Row);

/// <summary>A class. <paramref name="Points"/> is Canvas's Points Possible row, by heading.</summary>
internal sealed record Roster(RosterKind Kind, string[] Headings, Student[] Students, Dictionary<string, string> Points)
{
    /// <summary>The id that stands for the whole class, which no student may therefore have.</summary>
    public const string Everyone = "everyone";

    /// <summary>This roster, followed by the students of an earlier one whom it lacks.</summary>
    public Roster Keeping(Roster? earlier)
    {
        var known = earlier?.Students ?? [];
        string FirstSpelling(string id) =>
            known.FirstOrDefault(student => student.Id.Equals(id, StringComparison.OrdinalIgnoreCase))?.Id ?? id;
        var listed = Students.Select(student => student with { Id = FirstSpelling(student.Id) });
        return this with { Students = [.. listed.UnionBy(known, student => student.Id)] };
    }

    /// <summary>The student who meets the condition, or null unless exactly one does.</summary>
    public Student? Only(Func<Student, bool> test) => Students.Where(test).Take(2).ToArray() is [var only] ? only : null;

    public Student? WithId(string id) => Only(student => student.Id.Equals(id.Normalize(), StringComparison.OrdinalIgnoreCase));
}
