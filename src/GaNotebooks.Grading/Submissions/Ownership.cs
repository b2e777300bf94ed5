namespace GaNotebooks.Grading;

/// <summary>Whose a file is: one student's for certain, or else why that cannot be said and whose it may be.</summary>
internal sealed record Ownership(Student[] Candidates, string? Doubt = null)
{
    public Student? Owner => Doubt is null ? Candidates.Single() : null;

    public static Ownership Of(Student student) => new([student]);

    public static Ownership InDoubt(string doubt, params IEnumerable<Student?> candidates) =>
        new([.. candidates.OfType<Student>().Distinct()], doubt);
}
