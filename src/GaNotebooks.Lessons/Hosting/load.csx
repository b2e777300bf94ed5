// Runs from artifacts/notebook, beside the DLLs. Edit it in src/GaNotebooks.Lessons/Hosting.
#r "GaNotebooks.Engine.dll"
#r "GaNotebooks.Lessons.dll"
#r "Plotly.NET.dll"
#r "Plotly.NET.CSharp.dll"
#r "Plotly.NET.Interactive.dll"
#r "DynamicObj.dll"
#r "Giraffe.ViewEngine.dll"

// Only global usings reach later cells.
global using GaNotebooks.Engine;
global using GaNotebooks.Lessons;
global using Plotly.NET.CSharp;
// Plotly.NET's other namespaces have a second Chart and a second Selection. These say which is meant if a cell uses those.
global using Chart = Plotly.NET.CSharp.Chart;
global using Selection = GaNotebooks.Engine.Selection;
// The names that C# needs most from Plotly.NET's own namespace.
global using Color = Plotly.NET.Color;
global using GenericChart = Plotly.NET.GenericChart;
global using StyleParam = Plotly.NET.StyleParam;

NotebookHost.Start();

// Plotly.NET's examples end in Show(), which opens a browser on a page that needs the internet. This one is found first.
static void Show(this GenericChart chart) => chart.Display();
