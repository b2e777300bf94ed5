namespace GaNotebooks.Grading;

/// <summary>A notebook that is known to be one student's, and the course site's name for it if it has one.</summary>
internal sealed record OwnFile(HandedIn File, SiteName? Origin);

/// <summary>A file that is not marked until the instructor says whose it is.</summary>
internal sealed record HeldFile(string Path, string Reason, Student[] Candidates);

/// <summary>Decides which student each file belongs to, and holds those about which there is any doubt.</summary>
internal sealed class Matching
{
    private static readonly string[] Joints = ["_", "-", " ", ".", " - "];

    private readonly Release release;
    private readonly NumberOwners numbers;

    /// <param name="files">All that was handed in.</param>
    /// <param name="release">Its roster is who may own them.</param>
    /// <param name="export">The course site's own list. It is dropped if it is of another assignment.</param>
    /// <param name="chosen">The file or folder that the instructor has named for a student, by id.</param>
    public Matching(IReadOnlyList<HandedIn> files, Release release, SiteExport? export, IReadOnlyDictionary<string, string> chosen)
    {
        (this.release, numbers) = (release, new(release));
        var word = (export?.Site == RosterKind.Moodle ? Worksheet.Of(export.Sheet) : Worksheet.English).Participant;
        OwnFile[] notebooks = [.. files.Where(file => file.IsNotebook).Select(file => new OwnFile(file, SiteName.In(file.Path, word)))];
        Export = export?.Fits(notebooks.Select(each => each.Origin).OfType<SiteName>()) == true ? export : null;

        var decided = Decided(notebooks, chosen);
        var read = Read([.. notebooks.Where(each => !decided.ContainsKey(each))]);
        Files = read.Where(each => each.Ownership.Owner is { } owner && !chosen.ContainsKey(owner.Id))
            .Select(each => (each.File, each.Ownership.Owner!.Id))
            .Concat(decided.Select(each => (File: WithTrustedOrigin(each.Key), Id: each.Value)))
            .ToLookup(each => each.Id, each => each.File);
        Held =
        [
            .. read.Where(each => each.Ownership.Doubt is not null).Select(each => new HeldFile(
                each.File.File.Path, each.Ownership.Doubt!, [.. each.Ownership.Candidates.Where(student => !chosen.ContainsKey(student.Id))])),
            .. files.Where(file => !file.IsNotebook).Select(file => new HeldFile(file.Path, "It is no .ipynb or .dib file.", [])),
        ];
    }

    public SiteExport? Export { get; }

    public ILookup<string, OwnFile> Files { get; }

    public HeldFile[] Held { get; }

    private static Dictionary<OwnFile, string> Decided(OwnFile[] notebooks, IReadOnlyDictionary<string, string> chosen)
    {
        Dictionary<OwnFile, string> decided = [];
        foreach (var (id, path) in chosen)
        {
            var wanted = $"/{path.Replace('\\', '/').Trim('/').Composed()}/";
            var fitting = notebooks.Where(each => $"/{each.File.Path.Composed()}/".Contains(wanted, StringComparison.Ordinal)).ToArray();
            if (fitting.DistinctBy(each => each.File.Folder).Count() != 1 || !fitting.All(each => decided.TryAdd(each, id)))
            {
                throw new ProblemException($"The file \"{path}\", given for {id} in the adjustments, is not among the submissions, "
                    + "is there several times, or is given for someone else too. Copy its whole path from the summary.");
            }
        }

        return decided;
    }

    // Many a plain name looks like Canvas's, such as s01_2027_03_work.ipynb. The instructor's choice does not show that it is.
    private OwnFile WithTrustedOrigin(OwnFile file) =>
        file.Origin is { Site: RosterKind.Canvas, IsAnonymous: false } && ByFileName(file.File) is not [] ? file with { Origin = null } : file;

    private (OwnFile File, Ownership Ownership)[] Read(OwnFile[] notebooks)
    {
        var sites = new SiteOwners(release.Roster, Export);
        var first = notebooks.Select(file => (File: file, Carrier: new Lazy<Student?>(() => CarrierOf(file.File))))
            .Select(each => (each.File, each.Carrier, Site: each.File.Origin is { } name ? sites.Of(name, each.Carrier) : null)).ToArray();
        var isFromCanvas = first.Any(each => each.File.Origin?.Site == RosterKind.Canvas && each.Site!.Owner is not null);
        var read = first.Select(each =>
            each is { File.Origin: { Site: RosterKind.Canvas, IsAnonymous: false }, Site.Candidates: [] } && !isFromCanvas
                && ByFolders(each.File.File, int.MaxValue).Concat(ByFileName(each.File.File)).Any()
                ? (File: each.File with { Origin = null }, Ownership: ByPath(each.File.File, each.Carrier))
                : (each.File, Ownership: each.Site is null ? ByPath(each.File.File, each.Carrier) : Confirmed(each.File, each.Site)))
            .ToArray();

        // A site gives one student one number. Two numbers mean two people, of whom at most one is this student.
        var contested = read.Where(each => each.File.Origin is not null && each.Ownership.Owner is not null)
            .GroupBy(each => each.Ownership.Owner!.Id, each => (each.File.Origin!.Site, each.File.Origin.Number))
            .Where(names => names.Distinct().Count() > 1).Select(names => names.Key).ToHashSet();
        return [.. read.Select(each => each.Ownership.Owner is { } owner && contested.Contains(owner.Id)
            ? each with { Ownership = Ownership.InDoubt($"Files of different people on the course site all seem to be {owner.Id}'s.", owner) }
            : each)];
    }

    /// <summary>What the site says, unless the file has been put into someone else's folder.</summary>
    private Ownership Confirmed(OwnFile file, Ownership site) =>
        site.Owner is { } owner && ByFolders(file.File, file.Origin!.Depth).FirstOrDefault(student => student != owner) is { } other
            ? Ownership.InDoubt($"It is in the folder of {other.Id}, but is named for {owner.Id}.", owner, other)
            : site;

    private Ownership ByPath(HandedIn file, Lazy<Student?> carrier) =>
        ByFolders(file, int.MaxValue).ToArray() is var folders && folders.Union(ByFileName(file)).ToArray() is var named
        && named.Length == 0 ? Ownership.InDoubt("Its path holds no student's id.")

        // Students name their own files, so in their own folder and with their own numbers the name does not matter.
        : named.Length == 1 || (folders is [var outermost, ..] && carrier.Value == outermost) ? Ownership.Of(named[0])
        : Ownership.InDoubt($"Its path holds several ids: {string.Join(", ", named.Select(student => student.Id))}.", named);

    private IEnumerable<Student> ByFolders(HandedIn file, int depth) =>
        file.Path.Split('/')[..^1].Take(depth).Select(release.Roster.WithId).OfType<Student>();

    private Student[] ByFileName(HandedIn file)
    {
        var (stem, name) = (Names.IdKey(Path.GetFileNameWithoutExtension(file.Name)), Names.IdKey(release.Name));
        var whole = Joints.SelectMany(joint => new[]
        {
            stem,
            stem.EndsWith(joint + name, StringComparison.Ordinal) ? stem[..^(joint.Length + name.Length)] : "",
            stem.StartsWith(name + joint, StringComparison.Ordinal) ? stem[(joint.Length + name.Length)..] : "",
        });
        var starts = Enumerable.Range(1, Math.Max(0, stem.Length - 1)).Where(end => Joints.Contains($"{stem[end]}")).Select(end => stem[..end]);
        Student[] Among(IEnumerable<string> ids) => [.. ids.Select(release.Roster.WithId).OfType<Student>().Distinct()];
        return Among(whole) is [_, ..] exact ? exact : Among(starts);
    }

    private Student? CarrierOf(HandedIn file)
    {
        try
        {
            return numbers.Of(Submission.Parse(file.Name, file.Read(), release.AnyVariant).Numbers);
        }
        catch (Exception error) when (ProblemException.Covers(error))
        {
            return null;
        }
    }
}
