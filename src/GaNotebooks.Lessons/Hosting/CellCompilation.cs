using System.Reflection;
using Microsoft.DotNet.Interactive;

namespace GaNotebooks.Lessons;

/// <summary>
/// The kernel compiles cells for a debugger, which makes an objective or an algorithm written in one several times slower.
/// </summary>
internal static class CellCompilation
{
    /// <summary>
    /// Has later cells optimised. The kernel has no setting for it, so this changes its private compiler options, and does
    /// nothing in a kernel that keeps them elsewhere.
    /// </summary>
    public static void Optimise()
    {
        var kernel = KernelInvocationContext.Current?.HandlingKernel;
        var field = kernel?.GetType().GetFields(BindingFlags.Instance | BindingFlags.NonPublic)
            .FirstOrDefault(each => each.FieldType.Name == "ScriptOptions");
        if (field?.FieldType.GetMethod("WithOptimizationLevel") is { } withLevel)
        {
            field.SetValue(kernel, withLevel.Invoke(field.GetValue(kernel), [Microsoft.CodeAnalysis.OptimizationLevel.Release]));
        }
    }
}
