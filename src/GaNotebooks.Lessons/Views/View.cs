namespace GaNotebooks.Lessons;

/// <summary>Chooses how each of the engine's results is shown.</summary>
internal static class View
{
    public static readonly Type[] Types =
        [typeof(Explanation), typeof(Decoding), typeof(BinaryEncoding), typeof(BitString), typeof(Member), typeof(Member[]), typeof(Run), typeof(Problem)];

    public static Html Of(object value) => value switch
    {
        Decoding decoding => EncodingView.Of(decoding),
        BinaryEncoding encoding => EncodingView.Of(encoding),
        SelectionExplanation selection => SelectionView.Of(selection),
        CrossoverExplanation<BitString> crossover => BitsView.Crossover(crossover.Parents, crossover.Children, crossover.Steps),
        CrossoverExplanation<double[]> crossover => RealView.Crossover(crossover.Parents, crossover.Children, crossover.Steps),
        MutationExplanation<BitString> mutation => BitsView.Mutation(mutation.Parent, mutation.Child, mutation.Steps),
        MutationExplanation<double[]> mutation => RealView.Mutation(mutation.Parent, mutation.Child, mutation.Steps),
        SurvivalExplanation survival => GenerationView.Of(survival),
        CrossoverStage stage => GenerationView.Of(stage),
        MutationStage stage => GenerationView.Of(stage),
        GenerationExplanation generation => GenerationView.Of(generation),
        Member member => MembersView.Table([member]).Markup(),
        Member[] members => MembersView.Table(members).Numbered("member").Markup(),
        Run run => RunView.Of(run),
        Problem problem => RunView.Of(problem),
        Table table => table.Markup(),
        IDisplay display => Html.Trusted(display),
        _ => Html.Of(value),
    };
}
