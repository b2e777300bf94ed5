namespace GaNotebooks.Engine;

/// <summary>What an operator may use while it works: the draws, the bounds, and a place for its working.</summary>
public sealed class OperatorContext
{
    private readonly Bounds[] bounds;
    private double[] uniforms = [];

    internal OperatorContext(Draws draws, Bounds[] bounds, Evaluator? evaluator = null)
    {
        EngineUse.Note();
        (Draws, this.bounds, Evaluator) = (Require.NotNull(draws), bounds, evaluator);
        (Lowers, Uppers) = (Array.ConvertAll(bounds, each => each.Lower), Array.ConvertAll(bounds, each => each.Upper));
    }

    /// <summary>Take every random number from here, so that a seed repeats the result.</summary>
    public Draws Draws { get; internal set; }

    /// <summary>Whether anyone is reading the working. Test it before building a costly note.</summary>
    public bool IsWatched => Working is not null;

    /// <summary>Null when nobody watches, so that <c>Working?.Add(new …)</c> then costs nothing.</summary>
    internal List<Step>? Working { get; set; }

    internal Evaluator? Evaluator { get; }

    internal double[] Lowers { get; }

    internal double[] Uppers { get; }

    /// <summary>Rows for trial points, kept here because operators are shared between runs.</summary>
    internal Population? Spare { get; set; }

    /// <summary>The bounds of a variable, counted from 0.</summary>
    public Bounds BoundsOf(int variable) => bounds.Length > 0
        ? bounds[variable]
        : throw new InvalidOperationException("This operator needs the variables' bounds. Pass them to Explain after the draws.");

    /// <summary>Adds a line of plain text to the working that Explain shows.</summary>
    public void Note(string text) => Working?.Add(new NoteStep(text));

    /// <summary>A context for Explain: watched from the start.</summary>
    internal static OperatorContext Watched(Draws draws, List<Step> working, Bounds[]? bounds = null, Problem? problem = null) =>
        new(draws, bounds ?? [], problem is null ? null : new(problem)) { Working = working };

    /// <summary>Whether a draw falls below the probability. A probability of 0 or 1 uses no draw.</summary>
    internal bool Chance(double probability, string purpose)
    {
        if (probability is 0 or 1)
        {
            return probability == 1;
        }

        var draw = Draws.Uniform(purpose);
        Working?.Add(new ChanceStep(draw, probability));
        return draw < probability;
    }

    /// <summary>
    /// The next position from <paramref name="start"/> that is hit with this probability, or <paramref name="count"/>.
    /// </summary>
    internal int NextHit(int start, int count, double probability, string purpose) =>
        probability == 1 ? start : probability == 0 ? count : Draws.NextHit(start, count, probability, purpose, Working);

    /// <summary>The next draws, in space that the next call uses again.</summary>
    internal Span<double> Uniforms(int count, string purpose)
    {
        uniforms = uniforms.Length < count ? new double[count] : uniforms;
        Draws.Fill(uniforms.AsSpan(0, count), purpose);
        return uniforms.AsSpan(0, count);
    }

    internal void Shuffle(Span<int> order, string purpose)
    {
        Draws.Shuffle(order, purpose);
        Working?.Add(new OrderStep(order.ToArray()));
    }

    /// <summary>Moves each variable that has left its range back to the bound that it passed.</summary>
    [MethodImpl(AggressiveOptimization)]
    internal void Clip(Span<double> point, object culprit)
    {
        for (var at = 0; at < bounds.Length; at += Lanes.Count)
        {
            if (!Lanes.Read(point, at).IsWithin(Lanes.Read(Lowers, at), Lanes.Read(Uppers, at)))
            {
                for (var variable = at; variable < Math.Min(at + Lanes.Count, bounds.Length); variable++)
                {
                    Clip(ref point[variable], variable, culprit);
                }
            }
        }
    }

    internal void Clip(ref double value, int variable, object culprit)
    {
        if (bounds.Length > 0 && !(value >= bounds[variable].Lower && value <= bounds[variable].Upper))
        {
            value = Repair(value, variable, culprit);
        }
    }

    private double Repair(double value, int variable, object culprit)
    {
        if (double.IsNaN(value))
        {
            throw new InvalidOperationException(Invariant(
                $"{culprit.GetType().Name} made x{variable + 1} NaN. Look for 0/0, or a root or power of a negative number."));
        }

        Working?.Add(new ClipStep(variable, value, bounds[variable]));
        return bounds[variable].Clip(value);
    }
}
