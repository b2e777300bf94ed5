using System.Text;

namespace GaNotebooks.Cli;

/// <summary>
/// Puts a Windows console into UTF-8 while the tool runs. Its usual code page shows most of the world's names as question marks.
/// A kernel shares the console and changes both of its code pages too, so both are put back at the end.
/// </summary>
internal sealed class Utf8Console : IDisposable
{
    private readonly (Encoding Input, Encoding Output) before = (Console.InputEncoding, Console.OutputEncoding);

    public Utf8Console() => Use(new UTF8Encoding(false), new UTF8Encoding(false));

    public void Dispose() => Use(before.Input, before.Output);

    private static void Use(Encoding input, Encoding output)
    {
        try
        {
            Console.OutputEncoding = output;
            Console.InputEncoding = input;
        }
        catch (IOException)
        {
            // There is no console, as under a scheduler, and so none to change.
        }
    }
}
