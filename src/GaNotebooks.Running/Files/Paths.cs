using System.Text.RegularExpressions;

namespace GaNotebooks.Running.Files;

/// <summary>What differs between systems in the names of files.</summary>
internal static partial class Paths
{
    /// <summary>Whether two paths name one file. The usual disks of Windows and macOS ignore case.</summary>
    public static StringComparer Comparer { get; } =
        OperatingSystem.IsWindows() || OperatingSystem.IsMacOS() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    /// <summary>Whether Windows, the strictest of the systems, allows a file or folder to have this name.</summary>
    public static bool IsPortableName(string name) => !Forbidden().IsMatch(name);

    /// <summary>Whether this is a hidden file, or one that a system or an office program leaves beside people's own.</summary>
    public static bool IsClutter(string name) => Clutter().IsMatch(name);

    // Certain characters, a dot or space at the end, and the names of devices whatever their extension.
    [GeneratedRegex(
        """[<>:"/\\|?*\x00-\x1F]|[. ]\z|\A(con|prn|aux|nul|(com|lpt)[0-9¹²³]) *(\.|\z)""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Forbidden();

    [GeneratedRegex(
        @"\A(\.(?!\.?\z)|~\$|(__MACOSX|Thumbs\.db|desktop\.ini)\z)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Clutter();
}
