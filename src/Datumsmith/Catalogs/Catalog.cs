using Datumsmith.Registry;
using Datumsmith.Routing;
using Datumsmith.Surfaces;

namespace Datumsmith;

/// <summary>
/// Finds systems and routes by name, for when they are known only at run time. What its own definitions lack, it finds
/// in the register, which has every EPSG code. Immutable and safe to share.
/// </summary>
public sealed partial class Catalog
{
    private readonly Definition[] _definitions;
    private readonly NameIndex _names;

    internal Catalog(Definition[] definitions, SurfaceStore? surfaces = null)
    {
        _definitions = definitions;
        Graph = new(definitions, Register);
        _names = new(definitions);
        Surfaces = surfaces ?? SurfaceStore.Default;
    }

    /// <summary>The definitions that ship with the library.</summary>
    public static Catalog BuiltIn => BuiltInCatalog.Instance;

    /// <summary>Every entry but those of the register, which <see cref="SearchRegister"/> finds.</summary>
    public IReadOnlyList<Definition> Definitions => _definitions.AsReadOnly();

    /// <summary>Where its routes look for files.</summary>
    public SurfaceStore Surfaces { get; }

    internal static Register Register { get; } = Register.Unpack(PackedRegister.Read);

    internal DatumGraph Graph { get; }

    internal RegisterEntries Registered => Graph.Registered!;

    /// <summary>
    /// This catalog with more definitions, which generated code or Datumsmith.Definitions has checked. They shadow
    /// built-in ones that have the same id, alias or code.
    /// </summary>
    public Catalog With(IEnumerable<Definition> definitions)
    {
        Definition[] own = [.. definitions];
        var extended = new Catalog([.. Shadowing.Beneath(_definitions, own), .. own], Surfaces);
        SystemOrigins.Record(extended, extended._definitions);
        return extended;
    }

    /// <summary>This catalog with another place to look for files.</summary>
    public Catalog With(SurfaceStore surfaces) => new(_definitions, surfaces);

    /// <summary>
    /// The entries whose id, name, aliases, code or area contain every word of the text, in any letter case.
    /// </summary>
    public IEnumerable<Definition> Search(string text)
    {
        var words = Array.ConvertAll(text.Split(' ', StringSplitOptions.RemoveEmptyEntries), Spelling.Plain);
        return _definitions.Where(definition =>
        {
            string[] facts =
            [
                definition.Id,
                definition.Name ?? "",
                definition.Area?.Name ?? "",
                .. definition.Aliases,
                .. Codes(definition).Select(code => $"EPSG:{code}"),
            ];
            return words.All(word => facts.Any(fact => Spelling.Plain(fact).Contains(word, StringComparison.Ordinal)));
        });
    }

    /// <summary>
    /// The register's entries that have every word of the text in their names, code, area or model, such as GEOID18. The
    /// closest names come first, and among those the most used datums. The first search builds an index.
    /// </summary>
    public IEnumerable<RegisterEntry> SearchRegister(string text) =>
        RegisterListing.Of(Registered.Register).Search(text);

    /// <summary>
    /// The register's current grids whose area of use holds a place, in degrees. Those in general use come first, and
    /// those for one railway or trade last. Within each group the smallest area leads.
    /// </summary>
    public IEnumerable<RegisterEntry> GridsAt(double latitude, double longitude) =>
        RegisterListing.Of(Registered.Register).GridsAt(latitude, longitude);

    /// <summary>
    /// The transformation with an id, alias or EPSG code. The name of its inverse class finds it too. NullShift
    /// has no ends until a route gives it some.
    /// </summary>
    /// <exception cref="RouteException">There is none.</exception>
    public TransformationDefinition FindTransformation(string name)
    {
        bool HasClass(Definition definition) =>
            ClassNames.Of(definition).Any(pair => Same(pair.Forward, name) || Same(pair.Reverse, name));

        return Find<TransformationDefinition>(name)
            ?? _definitions.OfType<TransformationDefinition>().OrderBy(each => each.IsBuiltIn).FirstOrDefault(HasClass)
            ?? (Same(name, NullShift.Id) ? NullShift.Unbound : new RegisterNames(Registered).Transformation(name))
            ?? throw Unknown<TransformationDefinition>(name, "transformation");
    }

    /// <summary>The family of zones with a name such as Mga94 or Utm, or null.</summary>
    public ZoneFamily? FindFamily(string name)
    {
        var zones = _definitions.OfType<GridDefinition>().Where(grid => Same(grid.Family, name)).ToArray();

        // A project's own name, or its own zone with the same label, comes before the catalog's.
        var isShadowed = _names.Exactly<SystemDefinition>(name) is { IsBuiltIn: false };
        zones = Array.FindAll(
            zones,
            zone =>
                !zone.IsBuiltIn || !(isShadowed || Array.Exists(zones, own => !own.IsBuiltIn && own.Zone == zone.Zone))
        );
        return zones.Length == 0 ? null : new(zones);
    }

    /// <summary>One of <see cref="Definitions"/> by its id, alias, name or code, in any letter case; or null.</summary>
    public T? Find<T>(string name)
        where T : Definition => _names.Find<T>(name);

    /// <summary>A few ids that are spelt nearly as a name is, or whose entries have its words.</summary>
    public IReadOnlyList<string> Suggest(string name) => Nearest<Definition>(name);

    /// <summary>The system or transformation with an id, as one definition names another; or null.</summary>
    public Definition? FindDefinition(string id) => id.Length == 0 ? null : Graph.Find(id);

    /// <summary>
    /// A datum itself, or the datum that a grid projects. Null for a local grid, or one that it lacks.
    /// </summary>
    public DatumDefinition? DatumOf(SystemDefinition system) =>
        Graph.Find(system.Id) is null ? null : Graph.DatumOf(system.Id);

    /// <summary>The same, or for a local grid or a rotated pole the first true datum up its chain of parents.</summary>
    public DatumDefinition? NearestDatumOf(SystemDefinition system) =>
        Graph.Find(system.Id) is null ? null : Graph.NearestDatum(system.Id);

    /// <summary>
    /// Whether the ground moves in a datum, so that its coordinates need an epoch, as in an ITRF or WGS 84.
    /// </summary>
    public bool IsMovingFrame(DatumDefinition datum) => Graph.Frames.Moves(datum);

    /// <summary>The decimal year that <see cref="CoordinateEpoch.Published"/> stands for on a datum, or null.</summary>
    public double? PublishedEpochOf(DatumDefinition datum) => Graph.Frames.PublishedEpoch(datum);

    /// <summary>Whether a datum's latitudes and longitudes are about another pole than the Earth's.</summary>
    internal bool IsRotated(DatumDefinition datum) =>
        Graph.ConversionOf(datum)?.Spec == Declarations.AngleConversions.RotatedPole;

    internal static IEnumerable<int> Codes(Definition definition)
    {
        int[] codes = definition is DatumDefinition datum
            ? [datum.Epsg, datum.Epsg3D, datum.EpsgGeocentric]
            : [definition.Epsg];
        return codes.Where(code => code > 0);
    }

    /// <summary>The number in 4326, EPSG:4326 or EPSG::4326; or zero.</summary>
    internal static int Code(string name) => RegisterKey.Parse(name) is { } key ? RegisterKey.Epsg(key) : 0;

    /// <summary>Ids that are spelt nearly so, or whose entries have all its words.</summary>
    internal List<string> Nearest<T>(string name)
        where T : Definition
    {
        const int Most = 3;
        var own = _definitions.OfType<T>().SelectMany(definition => definition.Aliases.Prepend(definition.Id));
        return typeof(T) == typeof(TransformationDefinition)
            ? Spelling.Nearest(name, own, Most)
            : RegisterListing
                .Of(Register)
                .Nearest(name, own, onlyVertical: typeof(T) == typeof(VerticalDatumDefinition), Most);
    }

    private static bool Same(string? a, string b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase);

    private RouteException Unknown<T>(string name, string what)
        where T : Definition
    {
        if (RegisterKey.Parse(name) is { } key)
        {
            return new(
                $"No {what} has the code {RegisterKey.InFull(key)}, "
                    + $"in the catalog or in the register ({Register.SourceOf(key)})."
            );
        }

        if (RegisterKey.LooksLikeCode(name))
        {
            return new($"No {what} has the code {name.Trim()}. EPSG's and ESRI's codes are whole numbers above zero.");
        }

        if (name.Split('@') is [_, .., var epoch])
        {
            return new(
                CoordinateEpoch.TryParse(epoch, out _)
                    ? $"'{name}' has an epoch, which only the ends of a route can have."
                    : $"'{epoch}' in '{name}' is no epoch. Give a decimal year from 1800 to 2200, "
                        + "a date such as 2026-11-24, or 'published'."
            );
        }

        return new($"There is no {what} '{name}'.{Spelling.DidYouMean(Nearest<T>(name))}");
    }
}
