using System.Globalization;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Notation;

namespace Datumsmith.Files.Formats.LandXml;

/// <summary>Reads a CoordinateSystem, whose many attributes each program fills in its own way.</summary>
internal static class LandXmlLabel
{
    /// <summary>The attributes that may name the grid, with the most exact first.</summary>
    private static readonly string[] GridNames =
    [
        "projectedCoordinateSystemName",
        "horizontalCoordinateSystemName",
        "name",
        "horizontalDatum",
    ];

    public static readonly string[] VerticalNames =
    [
        "verticalEpsgCode",
        "verticalCoordinateSystemName",
        "verticalDatum",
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
            .CoordinateSystems.SelectMany(NamesIn)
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
    /// Beside a horizontal datum, the datum is that of an ePlan's bearings, and not of its coordinates.
    /// </summary>
    private static IEnumerable<string?> NamesIn(LandElement element) =>
        GridNames.Select(name => element[name]).Append(element["horizontalDatum"] is null ? element["datum"] : null);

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

    public static VerticalDatumDefinition? VerticalOf(LandElement element, Catalog catalog) =>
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
            code ?? NamesIn(element).FirstOrDefault(name => TryFind(catalog, name)?.Horizontal is GridDefinition);

        // A compound system's code names its levels too.
        return
            TryFind(catalog, grid) is { Vertical: null, Horizontal: GridDefinition known }
            && VerticalOf(element, catalog) is { } vertical
            ? $"{known.Id}+{vertical.Id}"
            : grid;
    }
}
