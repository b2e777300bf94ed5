using System.Text;
using System.Text.Json;

namespace GaNotebooks.Grading;

/// <summary>
/// Keeps what each submission gave, so that an interrupted run goes on and a regrade runs only what has changed.
/// </summary>
internal sealed class AnswerStore(string folder)
{
    private const int FormatVersion = 1;

    public static string Fingerprint(byte[] submission, Variant variant, string conditions) =>
        OwnedFolder.Hash([.. submission, .. Encoding.UTF8.GetBytes(Wire.Write(variant) + conditions)]);

    public bool Holds(Student student, string fingerprint) => Load(student)?.Fingerprint == fingerprint;

    public Dictionary<string, Response> Read(Student student) =>
        Load(student)?.Responses
            ?? throw new ProblemException($"{PathOf(student)} vanished during grading. Run the command again.");

    public void Write(Student student, string fingerprint, Dictionary<string, Response> responses) =>
        AtomicFile.Write(PathOf(student), Encoding.UTF8.GetBytes(Wire.Write(new Stored(FormatVersion, fingerprint, responses))));

    private string PathOf(Student student) => Path.Combine(folder, student.Id + ".json");

    private Stored? Load(Student student)
    {
        try
        {
            var stored = File.Exists(PathOf(student))
                ? Wire.Read<Stored>(TextDecoding.Decode(FileLocks.ReadAllBytes(PathOf(student))))
                : null;
            return stored is { Version: FormatVersion } ? stored : null;
        }
        catch (JsonException)
        {
            // The submission is simply run again.
            return null;
        }
    }

    private sealed record Stored(int Version, string Fingerprint, Dictionary<string, Response> Responses);
}
