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
    private const string GeocentricSuffix = "Geocentric";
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

    /// <summary>The register's entries that have every word of the text in their names, code or area.</summary>
    public IEnumerable<RegisterEntry> SearchRegister(string text) => new RegisterListing(this).Search(text);

    /// <summary>The register's current grids whose area of use holds a place, smallest area first.</summary>
    public IEnumerable<RegisterEntry> GridsAt(double latitude, double longitude) =>
        new RegisterListing(this).GridsAt(latitude, longitude);

    /// <summary>
    /// The system with an id, alias or code such as EPSG:28352, in any letter case. Nztm2000+Nzvd2016 and
    /// EPSG:2193+7839 add a vertical datum, and Gda94Geocentric or a geocentric code asks for X, Y and Z.
    /// </summary>
    /// <exception cref="RouteException">There is none. The message suggests the nearest names.</exception>
    public ReferenceSystem FindSystem(string name)
    {
        if (name.Split(",crs:") is ["urn:ogc:def:crs", var first, var second])
        {
            return FindCompound($"urn:ogc:def:crs:{first}", $"urn:ogc:def:crs:{second}");
        }

        // The plus in "CH1903+ / LV95" is part of the name.
        var plus = name.LastIndexOf('+');
        if (
            plus > 0
            && name[(plus + 1)..].Trim() is [not ('/' or '_'), ..] vertical
            && _names.Exactly<SystemDefinition>(name) is null
        )
        {
            return FindCompound(name[..plus].Trim(), vertical);
        }

        if (Find<SystemDefinition>(name) is { } system)
        {
            var isGeocentric =
                system is DatumDefinition { EpsgGeocentric: > 0 } datum && datum.EpsgGeocentric == Code(name);
            return new(RefuseVertical(system), IsGeocentric: isGeocentric);
        }

        if (
            name.EndsWith(GeocentricSuffix, StringComparison.OrdinalIgnoreCase)
            && name[..^GeocentricSuffix.Length] is var stem
            && (Find<DatumDefinition>(stem) ?? Registered.WithId(stem)) is DatumDefinition geocentric
        )
        {
            return new(geocentric, IsGeocentric: true);
        }

        // EPSG registers a direct projection as a system of its own.
        if (
            Find<TransformationDefinition>(name) is { } direct
            && Graph[direct.From] is DatumDefinition
            && Graph[direct.To] is GridDefinition grid
        )
        {
            return new(grid) { Via = direct };
        }

        if (FindFamily(name) is { } family)
        {
            throw new RouteException($"{family.Name} is a family of zones. Name one, such as {family.Zones[0].Id}.");
        }

        var registered =
            new RegisterNames(Registered).System(name) ?? throw Unknown<SystemDefinition>(name, "datum or grid");
        RefuseVertical(registered.Horizontal);
        return registered;
    }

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

    /// <summary>The system or transformation with an id, as one definition names another; or null.</summary>
    public Definition? FindDefinition(string id) => id.Length == 0 ? null : Graph.Find(id);

    /// <summary>
    /// A datum itself, or the datum that a grid projects. Null for a local grid, or one that it lacks.
    /// </summary>
    public DatumDefinition? DatumOf(SystemDefinition system) =>
        Graph.Find(system.Id) is null ? null : Graph.DatumOf(system.Id);

    /// <summary>The same, or for a local grid the first datum up its chain of parents.</summary>
    public DatumDefinition? NearestDatumOf(SystemDefinition system) =>
        Graph.Find(system.Id) is null ? null : Graph.NearestDatum(system.Id);

    /// <summary>
    /// Whether the ground moves in a datum, so that its coordinates need an epoch, as in an ITRF or WGS 84.
    /// </summary>
    public bool IsMovingFrame(DatumDefinition datum) => Graph.Frames.Moves(datum);

    /// <summary>The decimal year that <see cref="CoordinateEpoch.Published"/> stands for on a datum, or null.</summary>
    public double? PublishedEpochOf(DatumDefinition datum) => Graph.Frames.PublishedEpoch(datum);

    internal static IEnumerable<int> Codes(Definition definition)
    {
        int[] codes = definition is DatumDefinition datum
            ? [datum.Epsg, datum.Epsg3D, datum.EpsgGeocentric]
            : [definition.Epsg];
        return codes.Where(code => code > 0);
    }

    /// <summary>The number in 4326, EPSG:4326 or EPSG::4326; or zero.</summary>
    internal static int Code(string name) => RegisterKey.Parse(name) is { } key ? RegisterKey.Epsg(key) : 0;

    /// <summary>Among <see cref="Definitions"/> only.</summary>
    internal T? Find<T>(string name)
        where T : Definition => _names.Find<T>(name);

    /// <summary>Ids that are spelt nearly so, or whose entries have all its words.</summary>
    internal List<string> Nearest<T>(string name)
        where T : Definition
    {
        const int Most = 3;
        var own = _definitions.OfType<T>().SelectMany(definition => definition.Aliases.Prepend(definition.Id));
        return typeof(T) == typeof(TransformationDefinition)
            ? Spelling.Nearest(name, own, Most)
            : new RegisterListing(this).Nearest(
                name,
                own,
                onlyVertical: typeof(T) == typeof(VerticalDatumDefinition),
                Most
            );
    }

    private static bool Same(string? a, string b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase);

    private static SystemDefinition RefuseVertical(SystemDefinition system) =>
        system is VerticalDatumDefinition
            ? throw new RouteException(
                $"{system.Id} is a vertical datum. Join it to a datum or a grid, as in Wgs84+{system.Id}."
            )
            : system;

    private ReferenceSystem FindCompound(string horizontalName, string verticalName)
    {
        var horizontal = FindSystem(horizontalName);
        if (horizontal.IsGeocentric)
        {
            throw new RouteException($"{horizontal} has no height to put on a vertical datum.");
        }

        if (horizontal.Vertical is not null)
        {
            throw new RouteException($"{horizontalName} has a vertical datum already, {horizontal.Vertical.Id}.");
        }

        var name = verticalName.All(char.IsAsciiDigit) ? "EPSG:" + verticalName : verticalName;
        var vertical =
            Find<VerticalDatumDefinition>(name)
            ?? new RegisterNames(Registered).Vertical(name)
            ?? throw Unknown<VerticalDatumDefinition>(name, "vertical datum");
        return horizontal with { Vertical = vertical };
    }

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
