using System.Text.Json;
using GaNotebooks.Common.Assignments;

namespace GaNotebooks.Lessons;

/// <summary>A function, marked by what it returned in the student's process.</summary>
internal sealed class FunctionPart(
    PartLabel label, Delegate reference, Func<int, object[]> arguments, double tolerance) : Part(label)
{
    public const string Delegated = "It hands the job to the engine, so it earns nothing. Write the calculation yourself.";

    private const int VisibleCount = 2, HiddenCount = 8;

    private VisibleCase[] cases = [];

    public List<(string Message, Delegate Function)> Slips { get; } = [];

    public override PartForm Form =>
        NewForm(PartKind.Function,
            $"a function of ({string.Join(", ", reference.ParameterTypes().Select(GivenSource.TypeName))})")
            with
        { Tolerance = tolerance, Cases = cases[..VisibleCount] };

    public override JsonElement[][] HiddenArguments => [.. cases[VisibleCount..].Select(each => each.Arguments)];

    public override string? Prepare(EarlierSteps right)
    {
        cases = [.. Enumerable.Range(0, VisibleCount + HiddenCount).Select(number =>
        {
            JsonElement[] values = [.. arguments(number).Select(argument => JsonSerializer.SerializeToElement(argument))];
            var reply = FunctionCall.Try(Label.Name, reference, values);
            return new VisibleCase(values, reply.Values ?? throw new InvalidOperationException(
                $"The reference function of {Label.Question}.{Label.Name} failed. {reply.Error}"));
        })];
        Reply[] results = [.. cases.Select(each => new Reply(Label.Name) { Values = each.Result })];
        return Slips.Where(slip => Behaves(slip.Function, results))
            .Select(slip => $"the slip \"{slip.Message}\", which passes every case").FirstOrDefault();
    }

    protected override PartMark Judge(Response response, EarlierSteps own, PartMark blank)
    {
        if (!response.Answer!.IsFunction)
        {
            return Misshapen(blank);
        }

        blank = blank with { Answer = "a function" };
        Reply[] replies = [.. response.Visible, .. response.Hidden];
        if (replies.Any(reply => reply.UsedEngine))
        {
            return blank with { Comment = Delegated, Slip = Delegated };
        }

        bool Passes((Reply Reply, VisibleCase Case) trial) => FunctionCall.Passes(trial.Reply, trial.Case.Result, tolerance);
        var visible = response.Visible.Zip(cases[..VisibleCount]).ToArray();
        var (seen, unseen) = (visible.Count(Passes), response.Hidden.Zip(cases[VisibleCount..]).Count(Passes));
        var slip = seen + unseen < cases.Length ? Slips.FirstOrDefault(slip => Behaves(slip.Function, replies)).Message : null;

        // Nothing that the function said about a hidden case is repeated: it could be that case's arguments.
        string?[] comment =
        [
            Format.Text($"It passes {seen} of {VisibleCount} visible cases and {unseen} of {HiddenCount} hidden ones."),
            visible.Where(trial => !Passes(trial)).Select(trial => FunctionCall.Describe(trial.First, trial.Second))
                .FirstOrDefault(),
            slip,
            response.Fault,
        ];
        var share = ((double)seen / VisibleCount + 2.0 * unseen / HiddenCount) / 3;
        return blank with
        {
            Earned = share == 1 ? Label.Marks : Math.Round(Label.Marks * share, 2),
            Comment = string.Join(" ", comment.OfType<string>()),
            Slip = slip,
        };
    }

    private bool Behaves(Delegate function, Reply[] replies) => replies.Length == cases.Length && replies.Zip(cases).All(trial =>
        FunctionCall.Try(Label.Name, function, trial.Second.Arguments).Values is { } values
            && FunctionCall.Passes(trial.First, values, tolerance));
}
