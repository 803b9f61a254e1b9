using Datumsmith.Interchange;
using Datumsmith.Interchange.Exporting;

namespace Datumsmith.Files.Converting;

/// <summary>The ways to say which system a converted file is in, its vertical datum included.</summary>
internal sealed class TargetLabel(Converter converter, Job job)
{
    private const int Wgs84 = 4326;

    public ReferenceSystem System { get; } = converter.To.Zones[0] with { Via = null };

    /// <summary>EPSG's code for the whole system, or zero.</summary>
    public int Code => EpsgFacts.CodeOf(System);

    public bool IsWgs84 => Code == Wgs84;

    public double? Epoch => converter.LabelledEpoch;

    public string Name =>
        EpsgFacts.NameOf(System.Horizontal) + (System.Vertical is { } vertical ? $" + {WktText.NameOf(vertical)}" : "");

    public bool IsLocal =>
        System.IsGeocentric
        || System.Horizontal is GridDefinition { Steps: not [{ Spec.Signature: Signature.Projection }] };

    /// <summary>
    /// A system that WKT cannot express is labelled as local, which is true, and stops a GIS from guessing.
    /// </summary>
    public string Text(ExportFormat format, bool warns = true)
    {
        if (IsLocal)
        {
            job.Note($"note: a label cannot hold all of {System}, so it names a local system of that name.");
            var unit = WktText.Number((System.Horizontal as GridDefinition)?.MetresPerUnit ?? 1);
            return $"LOCAL_CS[\"{System}\",LOCAL_DATUM[\"{System}\",0],UNIT[\"Unit\",{unit}],"
                + "AXIS[\"X\",EAST],AXIS[\"Y\",NORTH]]";
        }

        var result = Exporter.Export(converter.Catalog, System, format);
        if (warns && result.Warning is not null)
        {
            job.Note($"warning: {result.Warning}");
        }

        return result.Text;
    }

    /// <summary>WKT 1 where it can express the system, and otherwise WKT 2.</summary>
    public string OldestWkt(bool warns = true)
    {
        try
        {
            return Text(ExportFormat.Prj, warns);
        }
        catch (InterchangeException)
        {
            return Text(ExportFormat.Wkt, warns);
        }
    }
}
