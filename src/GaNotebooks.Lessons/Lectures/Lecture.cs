namespace GaNotebooks.Lessons;

/// <summary>What the lectures print, to set beside what a cell computes. Ids look like <c>K14.value</c>.</summary>
public static class Lecture
{
    /// <summary>An example's inputs, each marked as printed, recovered or chosen.</summary>
    public static LectureInputs Inputs(string id) => new(Catalogue.Find(id));

    /// <summary>Compares results with the lecture's, to the precision that it prints.</summary>
    /// <param name="id">The example, such as <c>K14.value</c>.</param>
    /// <param name="computed">Pairs such as <c>("x", 15.0)</c>. A value is a number, a bit string or a list of them.</param>
    public static LectureCheck Check(string id, params (string Name, object Value)[] computed) =>
        new(Catalogue.Find(id), computed);
}
