global using GaNotebooks.Common;
global using GaNotebooks.Engine;
