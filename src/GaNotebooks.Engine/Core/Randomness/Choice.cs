namespace GaNotebooks.Engine;

/// <summary>The kinds of whole-number choice, kept apart so that a lecture's sites, bits and members can each be given.</summary>
internal enum Choice
{
    Index,
    Site,
    Bit,
    Member,
    Variable,
    Place,
}
