using System.Text.RegularExpressions;
using System.Xml.Linq;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>A drawing's GEODATA object, which ties one of its points and its north to a map grid.</summary>
internal sealed partial class GeoData(DxfRecord record)
{
    private const int DesignPoint = 10;
    private const int ReferencePoint = 11;
    private const int North = 12;
    private const int Definition = 301;
    private const int DefinitionPiece = 303;
    private const int LongestPiece = 255;

    /// <summary>Its first version, and one that gives its point in degrees, are laid out otherwise.</summary>
    public bool IsUnderstood =>
        record.Number(90) >= 2 && record.Number(70) is 1 or 2 && record.Point(ReferencePoint) is not null;

    /// <summary>EPSG's code from its definition, or WKT; or null.</summary>
    public string? System
    {
        get
        {
            var text = string.Concat(record.Tags.Where(IsDefinition).Select(tag => tag.Text))
                .Replace("^J", "", StringComparison.Ordinal);
            return Code().Match(text) is { Success: true } found ? $"EPSG:{found.Groups[1]}"
                : GivenSystem.IsDefinition(text) ? text
                : null;
        }
    }

    /// <summary>Whether the drawing has coordinates of its own, so that only this tie has the grid's.</summary>
    public bool IsLocal =>
        ((record.Point(DesignPoint) ?? default).Plan - Reference.Plan).Magnitude > 1e-6
        || Math.Abs((record.Point(North) ?? default).X) > 1e-9;

    public Triple Reference => record.Point(ReferencePoint) ?? default;

    /// <param name="own">The object as it is read again.</param>
    /// <param name="converter">Has the route.</param>
    /// <param name="drawing">Moves the drawing, unless that is local.</param>
    /// <param name="newUnitCode">The new value of $INSUNITS, if that changes.</param>
    /// <param name="job">Takes the notices.</param>
    public void Move(DxfRecord own, Converter converter, DrawingMap? drawing, int? newUnitCode, Job job)
    {
        var units = new DrawingUnits(
            LengthUnits.OfPositions(converter.From.Zones[0]),
            LengthUnits.OfPositions(converter.To.Zones[0])
        );
        var near = (drawing ?? new DrawingMap(converter, units)).Near(Reference, isCounted: false);
        own.SetPointAt(own.IndexOf(ReferencePoint), near.Image);
        if (drawing is null)
        {
            // The new grid's north lies as far the other way as the ground is turned.
            own.SetPointAt(
                own.IndexOf(North),
                Triple.Of((own.Point(North) ?? new(0, 1)).Plan * near.Scale / near.Factor, 0),
                addsZ: false
            );
            Rescale(own, near.Scale * units.After / units.Before);
        }
        else
        {
            own.SetPointAt(own.IndexOf(DesignPoint), near.Image);
            if (newUnitCode is { } code)
            {
                Array.ForEach([40, 41], each => own.Change(each, _ => drawing.Units.After));
                Array.ForEach([91, 92], each => own.Change(each, _ => code));
            }
        }

        var label = new TargetLabel(converter, job);
        var start = own.Tags.FindIndex(IsDefinition);
        if (start >= 0)
        {
            own.Tags.RemoveAll(IsDefinition);
            var pieces = DefinitionOf(label).Chunk(LongestPiece).ToList();
            own.Tags.InsertRange(
                start,
                pieces.Select(
                    (piece, i) => DxfTag.Of(i == pieces.Count - 1 ? Definition : DefinitionPiece, new string(piece))
                )
            );
        }

        job.Note(DrawingNotices.GeoDataRenewed(label.System));
    }

    private static bool IsDefinition(DxfTag tag) => tag.Code is Definition or DefinitionPiece;

    /// <summary>
    /// A scale that is none (1) or the user's (2) becomes the user's. The other ways work it out from the grid.
    /// </summary>
    private static void Rescale(DxfRecord own, double scale)
    {
        if (own.Number(95) is 1 or 2 && Math.Abs(scale - 1) > 1e-9)
        {
            own.Change(141, old => (own.Number(95) == 1 ? 1 : old) * scale, otherwise: 1);
            own.Change(95, _ => 2);
        }
    }

    /// <summary>As much of Autodesk's dictionary as names the system and its axes.</summary>
    private static string DefinitionOf(TargetLabel label)
    {
        XNamespace space = "http://www.osgeo.org/mapguide/coordinatesystem";
        XElement Axis(int order, string letter) =>
            new(
                space + "CoordinateSystemAxis",
                new XElement(space + "AxisOrder", order),
                new XElement(space + "AxisAbbreviation", letter)
            );

        var code = label.System.Horizontal.Epsg;
        var id = code > 0 ? $"EPSG:{code}" : label.System.Horizontal.Id;
        var dictionary = new XElement(
            space + "Dictionary",
            new XAttribute("version", "1.0"),
            new XElement(
                space + "ProjectedCoordinateSystem",
                new XAttribute("id", id),
                new XElement(space + "Name", id),
                new XElement(space + "Axis", Axis(1, "E"), Axis(2, "N"))
            ),
            code == 0
                ? null
                : new XElement(
                    space + "Alias",
                    new XAttribute("id", code),
                    new XAttribute("type", "CoordinateSystem"),
                    new XElement(space + "ObjectId", id),
                    new XElement(space + "Namespace", "EPSG Code")
                )
        );
        return dictionary.ToString(SaveOptions.DisableFormatting);
    }

    [GeneratedRegex(@"<Alias\s*id=""(\d+)""\s*type=""CoordinateSystem""")]
    private static partial Regex Code();
}
