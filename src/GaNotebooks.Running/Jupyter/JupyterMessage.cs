using System.Text.Json.Nodes;
using GaNotebooks.Running.Notebooks;

namespace GaNotebooks.Running.Jupyter;

/// <summary>The sockets on which an editor asks. Control stays free while a cell keeps the shell busy.</summary>
internal enum RequestChannel
{
    Shell,
    Control,
}

/// <summary>A request from an editor. <paramref name="Route"/> is what ZeroMQ needs to bring a reply back to it.</summary>
internal sealed record JupyterMessage(
    RequestChannel Channel, byte[][] Route, JsonObject Header, JsonObject Metadata, JsonObject Content)
{
    public string Type => Header["msg_type"]?.ToString() ?? "";

    public string Code => Content["code"]?.ToString() ?? "";

    /// <summary>The language that the Polyglot extension chose for the cell, if it saved this notebook.</summary>
    public string KernelName => new Cell(CellKind.Code, Code) { Metadata = Metadata }.KernelName ?? "csharp";
}
