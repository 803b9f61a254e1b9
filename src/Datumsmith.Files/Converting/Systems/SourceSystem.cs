using Datumsmith.Files.Notices;
using Datumsmith.Interchange;

namespace Datumsmith.Files.Converting;

/// <summary>The system that a file is in, and a catalog that has it.</summary>
internal sealed record SourceSystem(Catalog Catalog, SystemChoice System)
{
    private const string LocalPrefix = "LOCAL_CS[\"";

    /// <summary>Whether its vertical datum was named by the file alone, and not by the user.</summary>
    public bool HasLabelledHeights { get; private init; }

    /// <summary>The size of the unit that a GIS file has its angles in.</summary>
    public double DegreesPerUnit { get; private init; } = 1;

    /// <summary>From what the user says and what the file says, which must agree.</summary>
    public static SourceSystem Settle(Job job, ICoordinateSource coordinates, bool allowsFamily)
    {
        var request = job.Request;
        var label = coordinates.Label;
        var named = request.From is null
            ? null
            : GivenSystem.Read(request.Catalog, DatedName.Read(request.From).Name, job.Note);
        var catalog = named?.Catalog ?? request.Catalog;
        // A family of zones that is given for tables says nothing of a layer that has its own label.
        var isForOthers =
            label.IsException
            || (
                request.LabelComesFirst
                && (label.Text is not null || label.Implied is not null)
                && catalog.FindFamily(named?.Name.Split('+')[0] ?? "") is not null
            );
        var given =
            named is null || (isForOthers && !request.IgnoresLabel)
                ? null
                : SystemChoice.Of(catalog, named.Name, allowsFamily);
        if (request.IgnoresLabel && label.Text is not null)
        {
            job.HasIgnoredLabel = true;
            job.Note(
                SystemNotices.LabelIgnored(
                    label.Place!,
                    given?.Zones[0]
                        ?? throw new FileException("--ignore-label needs --from, to say which system the file is in.")
                )
            );
        }

        if (label.Text is null || request.IgnoresLabel || IsUndefined(label.Text))
        {
            // GeoJSON that names no system is not in a grid that was given for other files.
            var isImplied =
                request.LabelComesFirst
                && label.Implied is not null
                && given?.Zones[0].IsGeographic == false
                && coordinates is ShapeSource shapes
                && LabelCheck.AllLookLikeDegrees(shapes, new(given.Zones[0], degreesPerUnit: 1));
            var system = (isImplied ? null : given) ?? Implied(catalog, label, job.Note);
            return new(catalog, system)
            {
                DegreesPerUnit = label.Place is null ? 1 : ShapeAxes.DegreesPerUnitOf(system.Zones[0]),
            };
        }

        return OfLabel(catalog, label, job.Note, given?.Zones[0], request.LabelComesFirst);
    }

    /// <summary>What a label says, which must agree with any system that is given, unless it comes first.</summary>
    public static SourceSystem OfLabel(
        Catalog catalog,
        SystemLabel label,
        Action<Notice> note,
        ReferenceSystem? given = null,
        bool comesFirst = false
    )
    {
        try
        {
            return Labelled(catalog, given, label, note, comesFirst);
        }
        catch (Exception error) when (error is InterchangeException or RouteException)
        {
            // A near miss among our own names is no help to someone who did not write the label.
            var cause =
                error is RouteException && label.Text!.Length > 100
                    ? "it names no system that is known."
                    : error.Message.Split(" Did you mean")[0];
            throw new FileException(
                $"{label.Place}: {cause} Say which system the file is in with --from and --ignore-label."
            );
        }
    }

    /// <summary>A change of grid alone is no request to turn a file's levels into ellipsoidal heights.</summary>
    public SystemChoice KeepLabelledHeights(SystemChoice target, Action<Notice> note)
    {
        if (!HasLabelledHeights || target.Zones[0] is not { Vertical: null, IsGeocentric: false })
        {
            return target;
        }

        var vertical = System.Zones[0].Vertical!;
        note(HeightNotices.StayOn(vertical.Id, canBeAsked: false));
        return target.WithVertical(vertical);
    }

    /// <summary>GDAL and QGIS write a label that says that there is none.</summary>
    public static bool IsUndefined(string text) =>
        text.Split('"') is ["LOCAL_CS[" or "ENGCRS[" or "GEOGCS[" or "GEOGCRS[", var name, ..]
        && (
            name.StartsWith("Undefined", StringComparison.OrdinalIgnoreCase)
            || (text[0] != 'G' && name.ToUpperInvariant() is "" or "UNKNOWN" or "UNNAMED")
        );

    private static SystemChoice Implied(Catalog catalog, SystemLabel label, Action<Notice> note)
    {
        if (label.Implied is { } implied)
        {
            note(implied.Notice);
            return SystemChoice.Only(catalog.FindSystem(implied.Name));
        }

        throw new FileException(
            label.Place is null ? "Say with --from which system the coordinates are in."
            : label.Text is null ? $"There is no {label.Place}. Say with --from which system the file is in."
            : $"The {label.Place} says that there is no system. Say with --from which one the file is in."
        );
    }

    private static SourceSystem Labelled(
        Catalog catalog,
        ReferenceSystem? given,
        SystemLabel label,
        Action<Notice> note,
        bool comesFirst
    )
    { // A local grid is known only by its name.
        var isLocal = label.Text!.StartsWith(LocalPrefix, StringComparison.Ordinal);
        var text = isLocal ? label.Text.Split('"')[1] : label.Text;
        var isWkt = GivenSystem.IsDefinition(text);

        using var importer = new Importer(catalog);
        double? ownUnit = isWkt ? importer.DegreesPerUnit(text) : null;
        var isDescribed = given is not null && isWkt && importer.Describes(text, given.Horizontal);
        if (isDescribed && !importer.NamesHeights(text))
        {
            return new(catalog, SystemChoice.Only(given!)) { DegreesPerUnit = ownUnit!.Value };
        }

        var known = catalog.Find<Definition>(text);
        ReferenceSystem own;
        IReadOnlyList<string> notes = [];
        if (isWkt)
        {
            var imported = importer.ImportLabel(text);
            catalog = imported.Catalog;
            own = catalog.FindSystem(imported.System);
            notes = imported.Notes;
        }
        else
        {
            // A local name that we do not know cannot contradict the user.
            own = isLocal && known is null && given is not null ? given : catalog.FindSystem(text);
        }

        var hasOtherPositions =
            !isDescribed && (given?.Horizontal.Id != own.Horizontal.Id || given.IsGeocentric != own.IsGeocentric);
        var hasOtherHeights =
            given?.Vertical is not null
            && own.Vertical is { IsProjects: false }
            && given.Vertical.Id != own.Vertical.Id;
        if (given is not null && (hasOtherPositions || hasOtherHeights) && comesFirst)
        {
            // What the user says of the heights still holds where the label says nothing of them.
            note(SystemNotices.LabelFirst(label.Place!, own, given));
            given = own with { Vertical = own.Vertical ?? (own.IsGeocentric ? null : given.Vertical) };
        }
        else if (given is not null && (hasOtherPositions || hasOtherHeights))
        {
            var name = own.Horizontal.Name ?? own.ToString();
            throw new FileException(
                $"--from is {given}, but {label.Place} says {name} ({own}). "
                    + "Leave out --from, or overrule the file with --ignore-label."
            );
        }

        note(SystemNotices.Labelled(label.Place!, own, notes));
        var system = (given ?? own) with { Vertical = given?.Vertical ?? own.Vertical };
        return new(catalog, SystemChoice.Only(system))
        {
            DegreesPerUnit = ownUnit ?? ShapeAxes.DegreesPerUnitOf(system),
            HasLabelledHeights = given?.Vertical is null && own.Vertical is not null,
        };
    }
}
