using System.Globalization;
using System.Text.RegularExpressions;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Interchange;
using Datumsmith.Interchange.Exporting;
using Datumsmith.Notation;

namespace Datumsmith.Files.Formats.LandXml;

/// <summary>Reads and writes a CoordinateSystem, whose many attributes each program fills in its own way.</summary>
internal static partial class LandXmlLabel
{
    /// <summary>The attributes that may name the grid, with the most exact first.</summary>
    private static readonly string[] GridNames =
    [
        "projectedCoordinateSystemName",
        "horizontalCoordinateSystemName",
        "name",
        "horizontalDatum",
        "datum",
    ];

    private static readonly string[] VerticalNames =
    [
        "verticalEpsgCode",
        "verticalCoordinateSystemName",
        "verticalDatum",
    ];

    /// <summary>What else describes the old system, and is not written again.</summary>
    private static readonly string[] Dropped =
    [
        "ellipsoidName",
        "fileLocation",
        "geographicCoordinateSystemName",
        "geocentricCoordinateSystemName",
        "compoundCoordinateSystemName",
        "localCoordinateSystemName",
        "fittedCoordinateSystemName",
    ];

    public static SystemLabel Read(LandXmlSurvey survey, string file, Job job)
    {
        var request = job.Request;
        var named = survey
            .CoordinateSystems.Select(each => (Element: each, Text: TextOf(each, request.Catalog)))
            .Where(each => each.Text is not null)
            .ToList();
        if (!request.IgnoresLabel)
        {
            const string Cure = "If all its coordinates are in one system, name that with --from and --ignore-label.";
            if (named.Find(each => each.Text != named[0].Text).Element is { } other)
            {
                throw other.Error($"names another system than that on line {named[0].Element.Line}. {Cure}");
            }

            if (named.Find(each => each.Element.Number("rotationAngle") is not (null or 0)).Element is { } turned)
            {
                throw turned.Error($"has a rotationAngle, so its coordinates may be turned from the grid's. {Cure}");
            }
        }

        // Levels are handed over in metres, whatever the file's unit.
        if (named is [var (_, text), ..])
        {
            return new(text, $"CoordinateSystem in {file}") { Heights = "level_m" };
        }

        var unknown = survey
            .CoordinateSystems.SelectMany(each => GridNames.Select(name => each[name]))
            .FirstOrDefault(name => !string.IsNullOrWhiteSpace(name));
        if (unknown is not null && request is { From: not null, IgnoresLabel: false })
        {
            job.Note(LandXmlNotices.NameUnknown(file, unknown));
        }

        return new(
            null,
            unknown is null
                ? $"CoordinateSystem in {file}"
                : $"known system in the CoordinateSystem of {file}, which says {PointText.Quoted(unknown)}"
        )
        {
            Heights = "level_m",
        };
    }

    /// <summary>
    /// Each attribute that named the old system names the new one. A code is added, or else a definition.
    /// </summary>
    public static void Write(LandElement element, Converter converter, Job job)
    {
        var label = new TargetLabel(converter, job);
        var grid = label.System with { Vertical = null };
        var (name, code) = (EpsgFacts.NameOf(grid.Horizontal), EpsgFacts.CodeOf(grid));
        var profile = ProfileNames.Like(element, code);
        void Replace(string attribute, string? text) => element[attribute] = element[attribute] is null ? null : text;

        if (!converter.KeepsPositions || job.HasIgnoredLabel || !element.HasAttributes)
        {
            // Beside a horizontal datum, the datum is that of an ePlan's bearings, which stay.
            Replace("datum", element["horizontalDatum"] is null ? name : element["datum"]);
            Replace(
                "horizontalDatum",
                profile?.Datum
                    ?? (converter.Catalog.NearestDatumOf(grid.Horizontal) is { } datum ? EpsgFacts.NameOf(datum) : name)
            );
            Replace("horizontalCoordinateSystemName", profile?.Zone ?? name);
            Array.ForEach(["desc", "projectedCoordinateSystemName"], attribute => Replace(attribute, name));
            Array.ForEach(Dropped, attribute => element[attribute] = null);
            Replace("rotationAngle", "0");
            Replace("name", profile is null ? name : element["name"]);
            element["epsgCode"] = code == 0 ? null : $"{code}";
        }

        element["ogcWktCode"] = code == 0 || element["ogcWktCode"] is not null ? label.Text(ExportFormat.Wkt1) : null;
        WriteVertical(element, label.System.Vertical, converter);
    }

    /// <summary>An ePlan states the zone beside its points too.</summary>
    public static void WriteZone(LandElement element, string attribute, Converter converter)
    {
        if (element[attribute] is not null && !converter.KeepsPositions)
        {
            var zone = ZoneInName().Match(EpsgFacts.NameOf(converter.To.Zones[0].Horizontal));
            element[attribute] = zone.Success ? zone.Groups[1].Value : null;
        }
    }

    [GeneratedRegex(@"zone (\d+)[NS]?$", RegexOptions.IgnoreCase)]
    private static partial Regex ZoneInName();

    private static void WriteVertical(LandElement element, VerticalDatumDefinition? vertical, Converter converter)
    {
        var isNamed = Array.Exists(VerticalNames, name => element[name] is not null);
        if (
            converter.Heights.Plan.Keeps
            && (vertical is null || VerticalOf(element, converter.Catalog)?.Id == vertical.Id)
        )
        {
            return;
        }

        var text = vertical is null ? null : vertical.Name ?? vertical.Id;
        element["verticalEpsgCode"] =
            element["verticalEpsgCode"] is not null && vertical?.Epsg > 0 ? $"{vertical.Epsg}" : null;
        element["verticalDatum"] = element["verticalDatum"] is null ? null : text;
        element["verticalCoordinateSystemName"] =
            isNamed && element["verticalCoordinateSystemName"] is null ? null : text;
    }

    private static string? CodeIn(string? text) =>
        int.TryParse(text?.Split(':')[^1], CultureInfo.InvariantCulture, out var code) && code > 0
            ? $"EPSG:{code}"
            : null;

    /// <summary>Null for a name that is blank or unknown.</summary>
    private static ReferenceSystem? TryFind(Catalog catalog, string? name)
    {
        try
        {
            return string.IsNullOrWhiteSpace(name) ? null : catalog.FindSystem(name);
        }
        catch (RouteException)
        {
            return null;
        }
    }

    private static VerticalDatumDefinition? VerticalOf(LandElement element, Catalog catalog) =>
        VerticalNames
            .Where(name => !string.IsNullOrWhiteSpace(element[name]))
            .Select(name => TryFind(catalog, $"Wgs84+{CodeIn(element[name]) ?? element[name]}")?.Vertical)
            .FirstOrDefault(vertical => vertical is not null);

    private static string? TextOf(LandElement element, Catalog catalog)
    {
        var code = CodeIn(element["epsgCode"]) ?? ProfileNames.CodeOf(element);
        if (code is null && element["ogcWktCode"]?.Trim() is { } wkt && GivenSystem.IsDefinition(wkt))
        {
            return wkt;
        }

        var grid =
            code
            ?? GridNames
                .Select(name => element[name])
                .FirstOrDefault(name => TryFind(catalog, name)?.Horizontal is GridDefinition);

        // A compound system's code names its levels too.
        return
            TryFind(catalog, grid) is { Vertical: null, Horizontal: GridDefinition known }
            && VerticalOf(element, catalog) is { } vertical
            ? $"{known.Id}+{vertical.Id}"
            : grid;
    }
}
