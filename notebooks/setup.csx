// Loads the engine, the lesson tools and the charts. The build copies load.csx from src/GaNotebooks.Lessons/Hosting.
// The words in brackets are folders that /../../ steps out of again. They put the cure into the "could not be opened" error.
#load "../artifacts/[The course is not built yet. In its top folder, run `dotnet run --project src/GaNotebooks.Cli -- run` and then run this cell again]/../../notebook/load.csx"
