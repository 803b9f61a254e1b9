using Datumsmith.Declarations;
using Datumsmith.Definitions;
using Datumsmith.Reading;

namespace Datumsmith.Fitting;

/// <summary>Makes the definition of a fit, and of any new local grid at its ends.</summary>
internal sealed class FitDefiner
{
    /// <summary>The most metres that a definition can state.</summary>
    public const double WorstAccuracy = 10_000;

    private readonly Catalog _catalog;
    private readonly FitRequest _request;
    private readonly Definition[] _newGrids;

    public FitDefiner(Catalog catalog, FitRequest request)
    {
        _catalog = catalog;
        _request = request;

        SystemDefinition[] ends = [request.From.Horizontal, request.To.Horizontal];
        _newGrids = [.. ends.Where(system => catalog.Graph.Find(system.Id) is null).Distinct()];
        WithNewGrids = catalog.With(_newGrids);
    }

    public Catalog WithNewGrids { get; }

    public TransformationDefinition Define(Network network, ValueList<MethodCall> steps, double error)
    {
        if (_request.RubberSheetFile is { } file)
        {
            var sheet = network.To is DatumDefinition ? GeographicShifts.Triangulation : PlaneMethods.Triangulation;
            steps = [.. steps, sheet.Call(file)];
        }

        double? accuracy = error < WorstAccuracy ? Math.Max(Math.Round(error, 4), 0.0001) : null;
        return new(_request.Id, network.From.Id, network.To.Id, steps, accuracy)
        {
            // A fit joins what nothing joined before. It never displaces a route that exists.
            IsDefault = Routing.RoutePlanner.DefaultChain(WithNewGrids.Graph, network.From.Id, network.To.Id) is null,
            Area = AreaOf(network.From, network.Source) ?? AreaOf(network.To, network.Target),
            Source =
                $"Least-squares fit to {network.Count} common {(network.Count == 1 ? "point" : "points")}."
                + (accuracy is null ? "" : " The accuracy is the RMS of cross-validation."),
        };
    }

    /// <summary>The YAML, which has passed the checks that any definition must.</summary>
    public string Write(TransformationDefinition definition)
    {
        var yaml = DefinitionWriter.Write(_catalog, _request.Namespace, [.. _newGrids, definition]);
        try
        {
            _catalog.Parse(yaml);
            return yaml;
        }
        catch (DefinitionException refusal)
        {
            var causes = string.Join(" ", refusal.Errors.Select(error => error.Message));
            var isImplausible = refusal.Errors.Any(error => error.Code == Problem.Code(Mistake.ImplausibleValue));
            var hint = isImplausible
                ? " Check the systems and the columns; a small or rotated network may need another method."
                : "";
            throw new FitException($"The fitted definition does not pass its checks. {causes}{hint}");
        }
    }

    private Area? AreaOf(SystemDefinition system, Columns columns)
    {
        if (WithNewGrids.Graph.NearestDatum(system.Id) is not { } datum)
        {
            return null;
        }

        var toDatum = _catalog.FindRoute(new(system), new ReferenceSystem(datum));
        var places = Network.InGridUnits(system, columns).Through(toDatum, epoch: 2000);
        if (places.First.Any(double.IsNaN))
        {
            return null;
        }

        // Wide enough to hold the points on the other datum too.
        const double Margin = 0.01;
        var longitudes = places.UnwrappedLongitudes();
        var south = Math.Round(places.First.Min() - Margin, 2);
        var north = Math.Round(places.First.Max() + Margin, 2);
        var west = Math.Round(longitudes.Min() + datum.PrimeMeridian - Margin, 2);
        var east = Math.Round(longitudes.Max() + datum.PrimeMeridian + Margin, 2);

        static double Wrapped(double longitude) => Math.Round(Math.IEEERemainder(longitude, 360), 2);
        return new(Math.Max(-90, south), Math.Min(90, north), Wrapped(west), Wrapped(east));
    }
}
