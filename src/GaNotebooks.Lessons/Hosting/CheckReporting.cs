using Microsoft.DotNet.Interactive.Formatting;

namespace GaNotebooks.Lessons;

/// <summary>Has the kernel send each lecture check's <see cref="CheckReport"/> together with its HTML.</summary>
internal static class CheckReporting
{
    public static void Register()
    {
        Formatter.Register<LectureCheck>((check, writer) => writer.Write(check.Report.ToJson()), CheckReport.MimeType);
        Formatter.SetPreferredMimeTypesFor(typeof(LectureCheck), HtmlFormatter.MimeType, CheckReport.MimeType);
    }
}
