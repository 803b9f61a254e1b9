using System.Text;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Interchange;
using Datumsmith.Interchange.Exporting;

namespace Datumsmith.Files.Formats.Las;

/// <summary>Reads and writes the records that say a cloud's system.</summary>
internal static class LasLabel
{
    /// <summary>
    /// Before version 1.4, and there unless the header says otherwise, the keys count and WKT is a copy.
    /// </summary>
    public static SystemLabel Read(LasInput input, Job job)
    {
        var request = job.Request;
        var records = input.Records.Concat(input.ExtendedRecords).Where(record => record.IsLabel).ToList();
        var wkt = records
            .Where(record => record.Id == LasRecord.WktId)
            .OrderBy(record => record.User != LasRecord.ProjectionUser)
            .Select(record => Encoding.UTF8.GetString(record.Body!).Split('\0')[0].Trim())
            .Select(WktClause.WithVerticalAfter)
            .FirstOrDefault(GivenSystem.IsDefinition);
        var place = $"label in {input.Name}";
        if (wkt is not null && WktClause.WithTrueFoot(wkt) is var mended && mended != wkt && !request.IgnoresLabel)
        {
            job.Note(CloudNotices.FootOfOneMetre(place));
            wkt = mended;
        }

        try
        {
            var keys = new KeyedSystem(new(records), request.Catalog);
            var text = wkt is not null && (input.Header.PrefersWkt || keys.IsSpeltOut) ? wkt : keys.Text() ?? wkt;
            return new(text, place) { Heights = keys.Heights };
        }
        catch (Exception error) when (error is FileException or RouteException or InterchangeException)
        {
            return wkt is not null || request.IgnoresLabel
                ? new(wkt ?? "keys that cannot be read", place)
                : throw new FileException(
                    $"The GeoTIFF keys of {input.Name}: {error.Message} Say which system the file is in with "
                        + "--from and --ignore-label."
                );
        }
    }

    /// <summary>
    /// The records for the target, in the form that the cloud's version asks for where that can hold it.
    /// </summary>
    public static List<LasRecord> Write(Converter converter, Job job, LasHeader header)
    {
        var label = new TargetLabel(converter, job);
        var needsWkt = header.Has14Fields && (header.PrefersWkt || header.HasExtendedPoints);
        if (!needsWkt && KeysOf(label, converter) is { } keys)
        {
            header.PrefersWkt = false;
            return [LasRecord.Label(GeoKeys.DirectoryId, "GeoTIFF keys", keys, header)];
        }

        header.PrefersWkt = header.Has14Fields;
        if (!header.Has14Fields)
        {
            job.Note(CloudNotices.WktInOlderVersion(label.System, header.MinorVersion));
        }

        if (label.Heights is { } heights)
        {
            job.Note(CloudNotices.HeightsNotLabelled(heights));
        }

        var body = Encoding.UTF8.GetBytes(WktOf(label) + '\0');
        return body.Length <= ushort.MaxValue
            ? [LasRecord.Label(LasRecord.WktId, "OGC WKT", body, header)]
            : throw new FileException($"The definition of {label.System} is too long for a LAS file's label.");
    }

    private static string WktOf(TargetLabel label)
    {
        try
        {
            return label.Text(ExportFormat.Wkt1);
        }
        catch (InterchangeException)
        {
            return label.Text(ExportFormat.Wkt);
        }
    }

    /// <summary>Null unless EPSG has a code for each part, which a key can hold.</summary>
    private static byte[]? KeysOf(TargetLabel label, Converter converter)
    {
        static bool Fits(int code) => code is > 0 and < GeoKeys.UserDefined;

        var system = label.System;
        var code = EpsgFacts.CodeOf(system with { Vertical = null });
        var unit = GeoKeys.CodeOfUnit(converter.Heights.Z.Unit);
        if (!Fits(code) || unit is null || (system.Vertical is { } named && !Fits(named.Epsg)))
        {
            return null;
        }

        // A unit that was only assumed is not written down as known.
        var grid = system.Horizontal as GridDefinition;
        var vertical = system.Vertical?.Epsg ?? (converter.Heights.Plan.GivesLevels ? GeoKeys.UserDefined : (int?)null);
        var isUnitKnown =
            vertical is not null || converter.Heights.Z.Unit != 1 || converter.Heights.Plan.Given?.Unit is not null;
        return GeoKeys.Directory(
            (
                GeoKeys.ModelType,
                grid is not null ? 1
                : system.IsGeocentric ? 3
                : 2
            ),
            (grid is null ? GeoKeys.Geographic : GeoKeys.Projected, code),
            (GeoKeys.LinearUnit, grid is null ? null : GeoKeys.CodeOfUnit(grid.MetresPerUnit)),
            (GeoKeys.Vertical, vertical),
            (GeoKeys.VerticalUnit, isUnitKnown ? unit : null)
        );
    }
}
