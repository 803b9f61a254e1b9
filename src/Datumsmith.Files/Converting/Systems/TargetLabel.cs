using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;
using Datumsmith.Importing;
using Datumsmith.Interchange;
using Datumsmith.Interchange.Exporting;

namespace Datumsmith.Files.Converting;

/// <summary>The ways to say which system a converted file is in, its vertical datum included.</summary>
internal sealed class TargetLabel(Converter converter, Job job)
{
    private const int Wgs84 = 4326;

    public ReferenceSystem System { get; } = converter.To.Zones[0] with { Via = null, HasHeightAxis = false };

    /// <summary>EPSG's code for the whole system, or zero.</summary>
    public int Code => EpsgFacts.CodeOf(System);

    public bool IsWgs84 => Code == Wgs84;

    public double? Epoch => converter.Epochs.ForLabel;

    /// <summary>
    /// What Z is, in the words of a heading, where the system does not say and it is not ellipsoidal metres.
    /// </summary>
    public string? Heights =>
        converter.Heights is { Plan.Given: not null } heights
        && System.Vertical is null
        && !System.IsGeocentric
        && (heights.Plan.GivesLevels || heights.Z.Unit != 1)
            ? LengthUnits.Named(heights.Plan.GivesLevels ? "level" : "height", heights.Z.Unit, System)
            : null;

    public string Name =>
        EpsgFacts.NameOf(System.Horizontal) + (System.Vertical is { } vertical ? $" + {WktText.NameOf(vertical)}" : "");

    public bool IsLocal =>
        System.IsGeocentric
        || (System.Horizontal is DatumDefinition datum && converter.Catalog.IsRotated(datum))
        || System.Horizontal is GridDefinition { Steps: not [{ Spec.Signature: Signature.Projection }] };

    /// <summary>
    /// A system that WKT cannot express is labelled as local, which is true, and stops a GIS from guessing.
    /// </summary>
    public string Text(ExportFormat format, bool warns = true)
    {
        if (IsLocal)
        {
            job.Note(SystemNotices.OnlyLocalLabel(System));
            var unit = WktText.Number((System.Horizontal as GridDefinition)?.MetresPerUnit ?? 1);
            return $"LOCAL_CS[\"{System}\",LOCAL_DATUM[\"{System}\",0],UNIT[\"Unit\",{unit}],"
                + "AXIS[\"X\",EAST],AXIS[\"Y\",NORTH]]";
        }

        var result = Exporter.Export(converter.Catalog, System, format);
        if (warns && result.Warning is not null)
        {
            job.Note(SystemNotices.LabelLacks(result.Warning));
        }

        return result.Text;
    }

    /// <summary>
    /// WKT 1 in ESRI's dialect, or with EPSG's names and the axes where that cannot express the system.
    /// </summary>
    public string Wkt1(bool warns = true)
    {
        try
        {
            return Text(ExportFormat.Prj, warns);
        }
        catch (InterchangeException) when (System.Horizontal is GridDefinition grid)
        {
            var text = new PrjWriter(converter.Catalog).WithAxes(converter.Catalog.DatumOf(grid)!, grid);
            return System.Vertical is { } vertical ? PrjWriter.WithHeights(text, vertical) : text;
        }
    }
}
