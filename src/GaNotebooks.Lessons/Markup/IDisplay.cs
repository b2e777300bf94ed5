namespace GaNotebooks.Lessons;

/// <summary>Something that a cell shows as HTML.</summary>
public interface IDisplay
{
    /// <summary>A self-contained HTML fragment, the same on every machine and at every call.</summary>
    string ToHtml();
}
