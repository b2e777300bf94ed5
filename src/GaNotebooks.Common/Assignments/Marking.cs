namespace GaNotebooks.Common.Assignments;

/// <summary>Asks the author's notebook to deal one student's numbers from a seed, and to mark these responses.</summary>
internal sealed record MarkingJob(string Seed, Dictionary<string, Response> Responses);

/// <summary>One part's mark. Nothing in it gives away a right answer or a hidden case.</summary>
internal sealed record PartMark(string Name, double Earned, double Marks, string Answer, string Comment)
{
    public string? Slip { get; init; }

    public bool IsEssay { get; init; }

    public bool AwaitsReader { get; init; }
}

/// <summary>The outcome of a <see cref="MarkingJob"/>.</summary>
internal sealed record Marked(Variant Variant, PartMark[] Parts);
