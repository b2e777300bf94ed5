using System.Reflection;

namespace GaNotebooks.Lessons;

/// <summary>Marks a static method that sets a problem: <c>Question Name(Dice dice)</c>.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class ExerciseAttribute(string id) : Attribute
{
    public string Id => id;
}

/// <summary>Finds the exercises, and sets each with numbers on which its usual slips can be told apart.</summary>
internal static class ExerciseBank
{
    private const int Attempts = 40;

    private static readonly Dictionary<string, MethodInfo> Setters = typeof(ExerciseBank).Assembly.GetTypes()
        .Where(type => type.Name.EndsWith("Exercises", StringComparison.Ordinal))
        .SelectMany(type => type.GetMethods().Where(method => method.IsDefined(typeof(ExerciseAttribute))))
        .ToDictionary(method => method.GetCustomAttribute<ExerciseAttribute>()!.Id);

    public static IEnumerable<string> Ids => Setters.Keys.Order(StringComparer.Ordinal);

    public static Question Set(string id, int practice)
    {
        if (!Setters.TryGetValue(id, out var method))
        {
            throw new ArgumentException($"No exercise is called \"{id}\". There are: {string.Join(", ", Ids)}.", nameof(id));
        }

        // String.GetHashCode changes from one process to the next, and a practice number must keep its problem.
        var dice =
            new Dice(Draws.Seeded(id.Aggregate((long)practice, (seed, character) => unchecked(seed * 1_000_003 + character))));
        var setter = method.CreateDelegate<Func<Dice, Question>>();
        var best = setter(dice);
        for (var attempt = 1; attempt < Attempts && best.Ambiguities > 0; attempt++)
        {
            var other = setter(dice);
            best = other.Ambiguities < best.Ambiguities ? other : best;
        }

        return best;
    }
}
