namespace GaNotebooks.Running.Files;

/// <summary>Files that the build has put inside a DLL.</summary>
internal static class Resources
{
    public static byte[] Read(Type neighbour, string name)
    {
        using var resource = neighbour.Assembly.GetManifestResourceStream(name)!;
        var content = new byte[resource.Length];
        resource.ReadExactly(content);
        return content;
    }
}
