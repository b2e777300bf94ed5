namespace GaNotebooks.Grading;

/// <summary>One kind of thing that needs a person, and each case of it.</summary>
/// <param name="Title">In a few words.</param>
/// <param name="Advice">What to do about it.</param>
/// <param name="Headings">Of the table of cases.</param>
/// <param name="Rows">Text or markup.</param>
internal sealed record Concern(string Title, string Advice, string[] Headings, object[][] Rows);

/// <summary>All that the instructor has to decide or should know before the marks go out, the most pressing first.</summary>
internal static class Concerns
{
    private const string Adjustments = AdjustmentsFile.FileName;

    public static Concern[] Of(ClassResults results, MasterText master) =>
        [.. All(results, master).Where(concern => concern.Rows.Length > 0)];

    public static string Describe(HeldFile file) => file.Candidates.Length == 0
        ? $"unknown file: {file.Path}: {file.Reason}"
        : $"held file: {file.Path}: {file.Reason} It may belong to {string.Join(" or ", file.Candidates.Select(student => student.Id))}.";

    private static IEnumerable<Concern> All(ClassResults results, MasterText master)
    {
        object[][] Each(Func<Grade, IEnumerable<object>> cases) =>
            [.. results.Grades.SelectMany(grade => cases(grade).Select(each => (object[])[grade.Attempt.Label, grade.Attempt.ShownName, each]))];
        IEnumerable<object> Together(IEnumerable<string> lines) => lines.Any() ? [string.Join('\n', lines)] : [];

        yield return new("Held files", $"These were not marked. To give one to a student, put its path into their cell under file in {Adjustments}.",
            ["File, and why"], [.. results.HeldFiles.Select(file => (object[])[Describe(file)])]);
        yield return new("Scores that wait for you",
            $"These are left out of the uploads. In {Adjustments}, choose a file, or put yes under accept to send the score as it stands.",
            ["Id", "Name", "Why"], Each(grade => Together(grade.IsReadyToUpload ? [] : grade.Flags)));
        yield return new("Changed since you marked it",
            "Your mark still stands, but it was given for other work. Read it again. A new mark or comment for that part clears this.",
            ["Id", "Name", "Part"], Each(grade => grade.ChangedSinceMarked));
        yield return new("Functions that call the engine",
            $"Each has 0 for now. If the call only prints or checks, give the mark in a column of that part's name in {Adjustments}.",
            ["Id", "Name", "Function"], Each(grade => grade.Undecided.Select(part => Folded(
                $"{part} would earn {CsvText.Number(grade.Attempt.IfOwnWork[part])}", grade.Attempt.Functions.GetValueOrDefault(part)?.Source ?? ""))));
        yield return new("Failed cells", "The other statements were run and marked. Overrule a mark if the fault was a small one.",
            ["Id", "Name", "What happened"], Each(grade => Together(grade.Attempt.Failures)));
        yield return new("Work that is alike", "No mark depends on this. Short functions are often alike by chance, so judge for yourself.",
            ["Part", "Alike", "Who"], [.. Likeness.In(results, master).Select(alike =>
                (object[])[alike.Part, alike.Labels.Length, Folded(string.Join(", ", alike.Labels), alike.Sample)])]);
        yield return new("Moved since the last run", "Upload the grades again if you have done so before.",
            ["Id", "Name", "Change"], Each(Movements(results)));
        yield return new("Also noticed", "These scores go into the uploads.", ["Id", "Name", "What"],
            Each(grade => Together(grade.Attempt.Remarks.Concat(grade.IsReadyToUpload ? grade.Flags : []))));
    }

    private static Html Folded(string title, string text) => Html.Template($"<details><summary>{title}</summary><pre>{text}</pre></details>");

    private static Func<Grade, IEnumerable<object>> Movements(ClassResults results)
    {
        var before = (results.Before?.Grades ?? []).ToDictionary(grade => grade.Id);
        return grade => results.Before is not null && Movement(before.GetValueOrDefault(grade.Student.Id), LastGrade.Of(grade)) is { } change
            ? [change]
            : [];
    }

    private static string? Movement(LastGrade? before, LastGrade now)
    {
        static string From(double? old, double? current) => $"{Shown(old)} → {Shown(current)}";
        static string Shown(double? score) => score is null ? "none" : CsvText.Number(score);
        string[] questions = before?.Score is null || now.Score is null ? [] : [.. now.Questions
            .Where(question => before.Questions.GetValueOrDefault(question.Key) != question.Value)
            .Select(question => $"{question.Key}: {From(before.Questions.GetValueOrDefault(question.Key), question.Value)}")];
        return questions.Length > 0 ? $"{From(before!.Score, now.Score)} ({string.Join(", ", questions)})"
            : before?.Score != now.Score ? From(before?.Score, now.Score)
            : null;
    }
}
