// Runs from artifacts/notebook, beside the DLLs. Edit it in src/GaNotebooks.Lessons/Hosting.
#r "GaNotebooks.Engine.dll"
#r "GaNotebooks.Lessons.dll"
#r "Plotly.NET.dll"
#r "Plotly.NET.CSharp.dll"

// Only global usings reach later cells.
global using GaNotebooks.Engine;
global using GaNotebooks.Lessons;
// Plotly.NET's own namespace has a second Chart, so only the names that C# needs are taken from it.
global using Plotly.NET.CSharp;
global using Color = Plotly.NET.Color;
global using GenericChart = Plotly.NET.GenericChart;
global using StyleParam = Plotly.NET.StyleParam;

NotebookHost.Start();
