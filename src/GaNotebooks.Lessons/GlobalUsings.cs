global using GaNotebooks.Engine;
