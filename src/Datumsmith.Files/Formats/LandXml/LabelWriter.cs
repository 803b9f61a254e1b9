using System.Xml.Linq;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Coordinates;
using Datumsmith.Interchange;
using Datumsmith.Interchange.Exporting;

namespace Datumsmith.Files.Formats.LandXml;

/// <summary>Makes each element that says what the coordinates are say it of the new ones.</summary>
internal sealed class LabelWriter(LandXmlSurvey survey, Converter converter, DrawingUnits units, Job job)
{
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

    private bool _isLabelled = survey.CoordinateSystems.Count > 0;

    public void Update(LandElement element)
    {
        switch (element.Kind)
        {
            case "CoordinateSystem":
                Write(element);
                break;
            case "Imperial" when units.After != units.Before:
                element["linearUnit"] = LandXmlUnits.NameOf(units.After);
                break;
            case "CgPoints":
                WriteZone(element, "zoneNumber");
                break;
            case "CgPoint":
                WriteZone(element, "zone");
                break;

            // The schema lets the root's children come in any order. Readers look for it after the Units.
            case "Units" when !_isLabelled:
                element.AddAfterSelf(new XText("\n"), NewLabel(element));
                break;
            case "LandXML" when !_isLabelled && survey.Units is null:
                element.Add(new XText("\n"), NewLabel(element));
                break;
        }
    }

    /// <summary>A CoordinateSystem in the namespace of another element.</summary>
    private LandElement NewLabel(LandElement like)
    {
        var system = new LandElement(like.Name.Namespace + "CoordinateSystem", job.Request.Input, like.Line)
        {
            Kind = "CoordinateSystem",
            Prefix = like.Prefix,
            IsSelfClosing = true,
        };
        Write(system);
        _isLabelled = true;
        return system;
    }

    /// <summary>
    /// Each attribute that named the old system names the new one. A code is added, or else a definition.
    /// </summary>
    private void Write(LandElement element)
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
        WriteVertical(element, label.System.Vertical);
    }

    /// <summary>An ePlan states the zone beside its points too.</summary>
    private void WriteZone(LandElement element, string attribute)
    {
        if (element[attribute] is not null && !converter.KeepsPositions)
        {
            var zone = ZoneLabel.Read(ZoneLabel.Of(converter.To.Zones[0]) ?? "");
            element[attribute] = zone.Number.Length > 0 ? zone.Number : null;
        }
    }

    private void WriteVertical(LandElement element, VerticalDatumDefinition? vertical)
    {
        var isNamed = Array.Exists(LandXmlLabel.VerticalNames, name => element[name] is not null);
        if (
            converter.Heights.Plan.Keeps
            && (vertical is null || LandXmlLabel.VerticalOf(element, converter.Catalog)?.Id == vertical.Id)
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
}
