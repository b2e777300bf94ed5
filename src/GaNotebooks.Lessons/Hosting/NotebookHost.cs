using System.ComponentModel;
using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;

namespace GaNotebooks.Lessons;

/// <summary>Prepares a kernel for the lessons. <c>setup.csx</c> calls it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class NotebookHost
{
    private const string FSharpCore = "FSharp.Core";
    private static int started;

    /// <summary>Makes numbers print alike everywhere and teaches the kernel to show our types. Safe to call again.</summary>
    public static void Start()
    {
        CultureInfo.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        if (Interlocked.Exchange(ref started, 1) == 0)
        {
            // This must come before any method that names a Plotly.NET type is compiled.
            AssemblyLoadContext.Default.Resolving += ResolveFSharpCore;
            Formatters.Register();
            RunProgress.Host = ProgressLine.For;
        }
    }

    // Plotly.NET asks for a newer FSharp.Core than the kernel carries, and works with the kernel's.
    private static Assembly? ResolveFSharpCore(AssemblyLoadContext context, AssemblyName wanted)
    {
        if (wanted.Name != FSharpCore)
        {
            return null;
        }

        var kernels = Path.Combine(AppContext.BaseDirectory, FSharpCore + ".dll");
        var ours = Path.Combine(Path.GetDirectoryName(typeof(NotebookHost).Assembly.Location)!, FSharpCore + ".dll");
        return context.Assemblies.FirstOrDefault(loaded => loaded.GetName().Name == FSharpCore)
            ?? context.LoadFromAssemblyPath(File.Exists(kernels) ? kernels : ours);
    }
}
