using GaNotebooks.Common.Assignments;

namespace GaNotebooks.Lessons;

/// <summary>Text, left for a person to mark.</summary>
internal sealed class EssayPart(PartLabel label) : Part(label)
{
    public override PartForm Form => NewForm(PartKind.Essay, "your own words, between the triple quotes");

    protected override PartMark Judge(Response response, FollowThrough own, PartMark blank) =>
        response.Answer!.IsFunction
            ? Misshapen(response, blank)
            : blank with { Comment = "Not marked yet.", AwaitsReader = true };
}
