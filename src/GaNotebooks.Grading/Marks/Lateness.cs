namespace GaNotebooks.Grading;

/// <summary>How late work is, and what keeps that from being known.</summary>
internal static class Lateness
{
    private const string File = AdjustmentsFile.FileName;
    private static readonly TimeSpan LastMinute = new(23, 59, 0);

    /// <summary>The days begun since the deadline, if the work came this long after the time that is stated.</summary>
    public static int Days(Adjustment adjustment, TimeSpan later = default)
    {
        if (adjustment is not { Submitted: { } submitted, Due: { } due })
        {
            return 0;
        }

        // A deadline without a time is the end of its day. A time without a zone is taken to be in the other's.
        var deadline = due.HasTime ? due.Clock : due.Clock.AddDays(1).AddSeconds(-1);
        var lateness = submitted.Clock + later - deadline - ((submitted.Zone - due.Zone) ?? TimeSpan.Zero);
        return Math.Max(0, (int)Math.Ceiling(lateness.TotalDays));
    }

    /// <param name="students">By id.</param>
    /// <param name="hasTypedTimes">Whether the instructor has entered times, and so wants something done with them.</param>
    /// <param name="note">Told of what is missing.</param>
    public static void Check(Dictionary<string, Adjustment> students, bool hasTypedTimes, Action<string> note)
    {
        foreach (var (id, each) in students.Where(student => student.Value.Submitted is { HasTime: false }))
        {
            if (Days(each) != Days(each, LastMinute))
            {
                throw new ProblemException($"{File}: {id} submitted on {each.Submitted}, which is "
                    + Invariant($"{Days(each)} or {Days(each, LastMinute)} days late, depending on the time. Add the time."));
            }
        }

        var all = students.Values;
        if (all.Any(each => each.Due is null && (each.PercentPerDay > 0 || (hasTypedTimes && each.Submitted is not null))))
        {
            note($"{File}: due is missing, so lateness was not worked out. Give the deadline in the row \"{Roster.Everyone}\".");
        }

        if (all.Any(each => each.Due is not null) && all.All(each => each.Submitted is null))
        {
            note($"{File} has a deadline, but nobody's time of submission. "
                + "Fill in submitted, or give Moodle's worksheet with --export.");
        }

        if (all.Any(each => each is { Submitted: { } at, Due: { } due } && (at.Zone is null) != (due.Zone is null)))
        {
            note($"{File}: only one of submitted and due has a time zone, so both were read in that zone. "
                + "If they differ, add the other's, as in 2027-03-01 23:59 +05:30.");
        }
    }
}
