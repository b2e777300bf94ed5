namespace GaNotebooks.Grading;

/// <summary>Every student's grade, and the files that belong to no student.</summary>
internal sealed record ClassResults(Release Release, Grade[] Grades, string[] UnknownFiles);
