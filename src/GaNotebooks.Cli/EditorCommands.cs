using System.CommandLine;
using GaNotebooks.Running.Jupyter;
using GaNotebooks.Running.Kernels;
using GaNotebooks.Running.Setup;

namespace GaNotebooks.Cli;

/// <summary><c>ga-notebooks vscode</c> and <c>jupyter</c>, and the command by which those editors start a kernel.</summary>
internal static class EditorCommands
{
    public static Option<string> UserDataOption() => SharedOptions.NotBlank(new("--user-data-dir")
    {
        Description = "The folder that you give VS Code with this option. Otherwise every VS Code that is found.",
        HelpName = "DIR",
    });

    public static Command VsCode()
    {
        var userData = UserDataOption();
        var command = new Command("vscode", "Set up VS Code to run the lessons. It is safe to repeat.") { userData };
        command.SetAction(async (arguments, cancellation) =>
        {
            // These come first because they need no network. One editor's trouble does not keep the others from being set up.
            var editors = Running.Setup.VsCode.Find(arguments.GetValue(userData));
            var failures = editors.Count(editor => !TryMend(editor));
            await RegisterAsync(cancellation);
            Console.WriteLine("Restart VS Code if it is open. Open the course's top folder, then a lesson, and choose Run All.");
            return failures == 0 ? 0 : 1;
        });
        return command;
    }

    public static Command Jupyter()
    {
        var command = new Command("jupyter", "Register the pinned kernel for Jupyter.");
        command.SetAction(async (_, cancellation) =>
        {
            await RegisterAsync(cancellation);
            Console.WriteLine("Start Jupyter in the course's top folder, and pick that kernel.");
        });
        return command;
    }

    public static Command Kernel()
    {
        var connectionFile = new Argument<string>("connection-file");
        var command = new Command(JupyterKernel.Command) { connectionFile };
        command.Hidden = true;
        command.SetAction((arguments, cancellation) =>
            JupyterServer.ServeAsync(arguments.GetRequiredValue(connectionFile), cancellation));
        return command;
    }

    private static bool TryMend(VsCode editor)
    {
        try
        {
            new PolyglotManifest(editor).Mend(change => Console.WriteLine($"{editor.Name}: {change}"));
            return true;
        }
        catch (Exception error) when (ProblemException.Covers(error))
        {
            Console.Error.WriteLine(
                $"{editor.Name} was not set up. Close it, check that you may write to its folder, and try again.");
            Console.Error.WriteLine(error.Message);
            return false;
        }
    }

    private static async Task RegisterAsync(CancellationToken cancellation)
    {
        await KernelTool.GetAsync(Console.WriteLine, cancellation);
        JupyterKernel.Register(Console.WriteLine);
    }
}
