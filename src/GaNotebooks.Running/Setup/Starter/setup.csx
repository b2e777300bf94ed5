// Loads the engine, the lesson tools and the charts.
// The words in brackets are a folder that /../ steps out of again. They put the cure into the "could not be opened" error.
#load "../artifacts/[The engine is missing. In the course's top folder, run `ga-notebooks new .` and then run this cell again]/../notebook/load.csx"
