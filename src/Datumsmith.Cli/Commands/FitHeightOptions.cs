using System.CommandLine;
using Datumsmith.Cli.Points;
using Datumsmith.Files.Coordinates;
using Datumsmith.Fitting;

namespace Datumsmith.Cli.Commands;

/// <summary>Settles what a fit's heights are, from its options and its files' headers.</summary>
internal sealed class FitHeightOptions(Verb verb)
{
    private readonly Option<string> _heights = verb.Choice(
        "--heights",
        "'zero' takes missing heights as zero, not as weak. The others say what the source's heights are.",
        "zero",
        "ellipsoidal",
        "levelled"
    );
    private readonly Option<string> _geoid = verb.One(
        "--geoid",
        "NAME",
        "For a calibration: a geoid, or a vertical datum that has one, for the source's heights."
    );

    private string? Said => verb.Get(_heights);

    public (FitRequest Request, IReadOnlyList<CommonPoint> Points) Apply(
        Catalog catalog,
        FitRequest request,
        IReadOnlyList<CommonPoint> points,
        CommonPointReader files,
        Action<string> note
    )
    {
        request = request with
        {
            Geoid = verb.Get(_geoid) is { } name ? FindGeoid(catalog, request.From, name) : null,
            MissingHeights = Said == "zero" ? MissingHeights.Zero : MissingHeights.Weak,
            SourceHeights = (Said, files.SourceHeights?.Kind) switch
            {
                ("levelled", _) or (not "ellipsoidal", HeightKind.Levelled) => FittedHeights.Levelled,
                ("ellipsoidal", _) or (_, HeightKind.Ellipsoidal) => FittedHeights.Ellipsoidal,
                _ => FittedHeights.Unstated,
            },
        };

        var isGeocentric =
            request.Method
            is FitMethod.Translation
                or FitMethod.Helmert
                or FitMethod.MolodenskyBadekas
                or FitMethod.RegionalMolodenskyBadekas;
        if (!isGeocentric && Said is not null && (Said == "zero" || request.Method != FitMethod.Calibration))
        {
            note($"note: --heights {Said} is not used by this method.");
        }

        return (
            request,
            isGeocentric && Said is not ("zero" or "ellipsoidal") ? WithoutLevels(request, points, files, note) : points
        );
    }

    /// <summary>A geocentric fit would take the geoid's height, tens of metres, for part of the datum shift.</summary>
    private static IReadOnlyList<CommonPoint> WithoutLevels(
        FitRequest request,
        IReadOnlyList<CommonPoint> points,
        CommonPointReader files,
        Action<string> note
    )
    {
        var inSource = request.SourceHeights == FittedHeights.Levelled && !request.From.IsGeocentric;
        var inTarget = files.TargetHeights?.Kind == HeightKind.Levelled;
        if (!inSource && !inTarget)
        {
            return points;
        }

        var name = (inTarget ? files.TargetHeights : files.SourceHeights)?.Name ?? "the source's height";
        note(
            $"note: {name} is a level, which this method cannot use. If it is ellipsoidal, add --heights ellipsoidal."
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

    private static TransformationDefinition FindGeoid(Catalog catalog, ReferenceSystem from, string name)
    {
        try
        {
            return catalog.FindTransformation(name);
        }
        catch (RouteException)
        {
            // It may be a vertical datum, and if it is not, that search says so.
            var levels = catalog.FindSystem($"{from.Horizontal.Id}+{name}");
            var route = catalog.FindRoute(new(from.Horizontal), levels);
            var geoid = route.Operations.Where((_, i) => route.States[i + 1].IsLevel).First();
            return (TransformationDefinition)geoid.Definition;
        }
    }
}
