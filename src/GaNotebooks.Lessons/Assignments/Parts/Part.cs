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

    protected PartLabel Label => label;

    /// <summary>
    /// Works out the right answer and adds it to <paramref name="right"/>. Returns what makes the numbers unfair, if anything.
    /// </summary>
    public virtual string? Prepare(EarlierSteps right) => null;

    /// <summary>Marks a response, and puts a usable answer into <paramref name="own"/> for later steps.</summary>
    public PartMark Mark(Response response, EarlierSteps own)
    {
        var blank = new PartMark(
            Form.Name, 0, label.Marks, AnswerValues.Shown(response.Answer?.Values), "")
        { IsEssay = Form.Kind == PartKind.Essay };
        return response.Answer is null ? blank with { Comment = response.Fault ?? "Not answered." } : Judge(response, own, blank);
    }

    protected abstract PartMark Judge(Response response, EarlierSteps own, PartMark blank);

    protected PartForm NewForm(PartKind kind, string wanted) => new($"{label.Question}.{label.Name}", kind, label.Marks, wanted);

    protected PartMark Misshapen(PartMark blank) => blank with { Comment = $"This part wants {Form.Wanted}." };

    protected PartMark Full(PartMark blank, string comment) => blank with { Earned = label.Marks, Comment = comment };
}
