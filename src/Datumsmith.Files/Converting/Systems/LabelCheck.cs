using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;

namespace Datumsmith.Files.Converting;

/// <summary>
/// Says once that a layer's coordinates cannot be in its system, in place of a failure for each feature.
/// </summary>
internal static class LabelCheck
{
    /// <summary>It stops at the first point that fits, which is nearly always the first of all.</summary>
    public static void Run(ShapeSource coordinates, SourceSystem source, ShapeAxes axes, Job job)
    {
        var system = source.System.Zones[0];
        var isLabelled = coordinates.Label.Text is not null && !job.Request.IgnoresLabel;
        var cure = isLabelled
            ? "If the label is wrong, say which system they are in with --from and --ignore-label."
            : "Say with --from which system they are in.";

        // Swapped degrees have a warning of their own.
        if (
            system.IsGeographic
            && AllAre(coordinates.Sample(axes), point => Math.Abs(point.First) > 360 || Math.Abs(point.Second) > 720)
        )
        {
            var said = isLabelled ? $"{coordinates.Label.Place} says" : "It is taken to be in";
            throw new FileException(
                $"{said} {system}, but the coordinates in {job.Request.Input} are not degrees. {cure}"
            );
        }

        var locator = new Lazy<Locator?>(() => Locator.Of(source.Catalog, system));
        if (
            system.Horizontal is GridDefinition { Area: { } area }
            && AllAre(coordinates.Sample(axes), point => LooksLikeDegrees(point) && !IsIn(area, point))
        )
        {
            job.Note(SystemNotices.LooksLikeDegrees(job.Request.Input, system, cure));
        }

        bool IsIn(Area within, FilePoint point) =>
            locator.Value?.Place(point.First, point.Second, 0) is not { } place
            || within.Contains(place.Latitude, place.Longitude);
    }

    public static bool AllLookLikeDegrees(ShapeSource coordinates, ShapeAxes axes) =>
        AllAre(coordinates.Sample(axes), LooksLikeDegrees);

    private static bool LooksLikeDegrees(FilePoint point) =>
        Math.Abs(point.First) <= 360 && Math.Abs(point.Second) <= 90;

    private static bool AllAre(IEnumerable<FilePoint> points, Func<FilePoint, bool> isWrong)
    {
        const int MaxTried = 10_000;
        var tried = 0;
        foreach (var point in points)
        {
            if (!isWrong(point))
            {
                return false;
            }

            if (++tried == MaxTried)
            {
                break;
            }
        }

        return tried > 0;
    }
}
