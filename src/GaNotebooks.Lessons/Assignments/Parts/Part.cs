using System.Text.Json;
using GaNotebooks.Common.Assignments;

namespace GaNotebooks.Lessons;

internal sealed record PartLabel(string Question, string Name, double Marks);

/// <summary>One thing that a question asks for, with one student's numbers.</summary>
internal abstract class Part(PartLabel label)
{
    /// <summary>Ready once <see cref="Prepare"/> has been called.</summary>
    public abstract PartForm Form { get; }

    public virtual JsonElement[][] HiddenArguments => [];

    public bool CountsFromOne { get; set; }

    public PartLabel Label => label;

    /// <summary>
    /// Works out the right answer and adds it to <paramref name="right"/>. Returns what makes the numbers unfair, if anything.
    /// </summary>
    public virtual string? Prepare(EarlierSteps right) => null;

    /// <summary>Marks a response, and puts a usable answer into <paramref name="own"/> for later steps.</summary>
    public PartMark Mark(Response response, FollowThrough own)
    {
        var blank = new PartMark(
            Form.Name, 0, label.Marks, AnswerValues.Shown(response.Answer?.Values), "")
        { IsEssay = Form.Kind == PartKind.Essay };
        return response.Answer is null ? blank with { Comment = response.Fault ?? "Not answered." } : Judge(response, own, blank);
    }

    protected abstract PartMark Judge(Response response, FollowThrough own, PartMark blank);

    protected PartForm NewForm(PartKind kind, string wanted) =>
        new($"{label.Question}.{label.Name}", kind, label.Marks, wanted) { CountsFromOne = CountsFromOne };

    protected PartMark Misshapen(Response response, PartMark blank) =>
        blank with { Comment = AnswerForm.Fault(response.Answer!, Form) };

    /// <summary>A share of the marks, with the slip that explains the rest if one does.</summary>
    protected PartMark Partial(PartMark blank, double share, string comment, string? slip = null) => blank with
    {
        Earned = share >= 1 ? label.Marks : Math.Round(label.Marks * Math.Max(0, share), 2),
        Comment = $"{comment} {slip}".Trim(),
        Slip = slip,
    };

    protected PartMark Full(PartMark blank, string comment) => blank with { Earned = label.Marks, Comment = comment };
}
