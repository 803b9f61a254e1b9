using Datumsmith.Files.Coordinates;
using Datumsmith.Fitting;

namespace Datumsmith.Surveying.Points;

/// <summary>Settles what a fit's heights are, from what its user says and from its files' headers.</summary>
internal sealed class FitHeights(CommonPointReader files, StatedHeights? said, FitLog log)
{
    /// <summary>Whether a method works on X, Y and Z, and so needs ellipsoidal heights.</summary>
    public static bool IsGeocentric(FitMethod method) =>
        method
            is FitMethod.Translation
                or FitMethod.Helmert
                or FitMethod.MolodenskyBadekas
                or FitMethod.RegionalMolodenskyBadekas;

    public (FitRequest Request, IReadOnlyList<CommonPoint> Points) Apply(
        FitRequest request,
        IReadOnlyList<CommonPoint> points
    )
    {
        var stated =
            said
            ?? request.SourceHeights switch
            {
                FittedHeights.Levelled => StatedHeights.Levelled,
                FittedHeights.Ellipsoidal => StatedHeights.Ellipsoidal,
                _ => (StatedHeights?)null,
            };
        request = request with
        {
            MissingHeights = stated == StatedHeights.Zero ? MissingHeights.Zero : request.MissingHeights,
            SourceHeights = (stated, files.SourceHeights?.Kind) switch
            {
                (StatedHeights.Levelled, _) or (not StatedHeights.Ellipsoidal, HeightKind.Levelled) =>
                    FittedHeights.Levelled,
                (StatedHeights.Ellipsoidal, _) or (_, HeightKind.Ellipsoidal) => FittedHeights.Ellipsoidal,
                _ => FittedHeights.Unstated,
            },
        };

        var dropsLevels = IsGeocentric(request.Method) && said is not (StatedHeights.Zero or StatedHeights.Ellipsoidal);
        return (request, dropsLevels ? WithoutLevels(request, points) : points);
    }

    /// <summary>A geocentric fit would take the geoid's height, tens of metres, for part of the datum shift.</summary>
    private IReadOnlyList<CommonPoint> WithoutLevels(FitRequest request, IReadOnlyList<CommonPoint> points)
    {
        var inSource = request.SourceHeights == FittedHeights.Levelled && !request.From.IsGeocentric;
        var inTarget = files.TargetHeights?.Kind == HeightKind.Levelled;
        if (!inSource && !inTarget)
        {
            return points;
        }

        var name = (inTarget ? files.TargetHeights : files.SourceHeights)?.Name ?? "the source's height";
        log.Note(
            $"note: {name} is a level, which this method cannot use. If it is ellipsoidal, add {log.Wording.Ellipsoidal}."
        );
        return
        [
            .. points.Select(point =>
                point with
                {
                    Source = inSource ? point.Source with { Third = null } : point.Source,
                    Target = inTarget ? point.Target with { Third = null } : point.Target,
                }
            ),
        ];
    }
}
