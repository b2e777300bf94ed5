namespace GaNotebooks.Engine;

/// <summary>
/// Notes that one of the engine's calculations was asked for, so that an assignment can tell a student's own code from ours.
/// </summary>
internal static class EngineUse
{
    public static bool Noted { get; private set; }

    public static void Forget() => Noted = false;

    public static void Note()
    {
        // Written only once, so that runs on several cores do not fight over it.
        if (!Noted)
        {
            Noted = true;
        }
    }
}
