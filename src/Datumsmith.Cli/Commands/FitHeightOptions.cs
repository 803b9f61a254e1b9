using System.CommandLine;
using Datumsmith.Fitting;
using Datumsmith.Surveying;
using Datumsmith.Surveying.Points;

namespace Datumsmith.Cli.Commands;

/// <summary>The options that say what a fit's heights are.</summary>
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

    public StatedHeights? Said => verb.Choice<StatedHeights>(_heights);

    /// <summary>The request with its geoid. It notes an option that the method has no use for.</summary>
    public FitRequest Apply(Catalog catalog, FitRequest request, Action<string> note)
    {
        var isUsed =
            FitHeights.IsGeocentric(request.Method)
            || (request.Method == FitMethod.Calibration && Said != StatedHeights.Zero);
        if (Said is not null && !isUsed)
        {
            note($"note: --heights {verb.Get(_heights)} is not used by this method.");
        }

        return request with
        {
            Geoid = verb.Get(_geoid) is { } name ? FindGeoid(catalog, request.From, name) : null,
        };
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
