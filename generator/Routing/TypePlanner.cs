using Datumsmith.Checking;
using Datumsmith.Inheriting;

namespace Datumsmith.Routing;

/// <summary>The end of the third stage: turns each entry's operations into the steps of its generated type.</summary>
internal static class TypePlanner
{
    private const int LongestName = 100;

    public static IEnumerable<FilePlan> Plan(Surroundings known, RouteResult routed, bool isBuiltIn)
    {
        var graph = new DatumGraph(known.With([.. routed.Definitions]), known.Register);
        HashSet<string> ids =
        [
            .. routed.Definitions.Where(own => own is not EllipsoidDefinition).Select(own => own.Id),
        ];
        HashSet<string> hidden =
        [
            .. known.Definitions.Where(other => Shadowing.Hides(ids, other)).SelectMany(ClassNames.All),
        ];
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var file in routed.Files.Where(file => file.Entries.Count > 0))
        {
            var stem = NameOf(file.Path);
            var name = stem;
            for (var number = 2; !names.Add(name); number++)
            {
                name = $"{stem}_{number}";
            }

            var types = file.Entries.Select(entry => new TypePlan(
                entry.Definition,
                entry.Operations,
                Transform(graph, entry)
            )
            {
                IgnoresEpoch = IgnoresEpoch(graph, entry),
                Rates = RatesOf(graph, entry.Definition),
            });

            // Where two of the project's namespaces have the name, the first gets it.
            var shadowing = file.Entries.SelectMany(entry =>
                ClassNames
                    .All(entry.Definition)
                    .Where(hidden.Remove)
                    .Select(type => new TypeName(entry.Definition.Namespace, type))
            );
            var exports = file.Entries.Select(entry => Library.Export(entry.Definition, id => graph[id]));
            yield return new(name, isBuiltIn, [.. types.Select(type => WithRoute(type, graph))])
            {
                Shadowing = [.. shadowing],
                Exports = isBuiltIn ? [] : [.. exports],
            };
        }
    }

    /// <summary>
    /// Whether the route would depend on time by its parents, or by the written default that was corrected.
    /// </summary>
    private static bool IgnoresEpoch(DatumGraph graph, RoutedEntry entry)
    {
        if (
            entry.Definition is not RouteDefinition { ToEpoch: null, ToPublishedEpoch: false } route
            || entry.Operations.Any(leg => leg.IsTimed)
        )
        {
            return false;
        }

        var named = DeclaredRoute.NamedBy(route, graph);
        bool IsTimedBy(Join join) =>
            NamedChains.Through(graph, route.From, route.To, named, join)?.Exists(leg => leg.IsTimed) == true;

        return !named.Any(NullShift.Is) && (IsTimedBy(graph.Declared) || IsTimedBy(graph.Written));
    }

    /// <summary>A project's own datum is a frame only by a set with rates, which spares the others a search.</summary>
    private static FrameRates? RatesOf(DatumGraph graph, Definition definition) =>
        definition is DatumDefinition datum
        && (!datum.IsProjects || graph.LinksOf(datum.Id, Sources.Catalog).Any(link => link.IsTimed))
            ? graph.Frames.RatesOf(datum)
            : null;

    /// <summary>The class of a declared route says what its run-time route would warn of.</summary>
    private static TypePlan WithRoute(TypePlan type, DatumGraph graph)
    {
        if (type.Definition is not RouteDefinition route)
        {
            return type;
        }

        var planner = DeclaredRoute.PlannerOf(route, graph);
        var plan = planner.Plan();
        var warnings = new RouteReview(planner, plan).All().Where(notice => notice.Severity == NoticeSeverity.Warning);
        return type with
        {
            Via = [.. plan.Via.Select(link => link.Id)],
            Warnings = [.. warnings.Select(notice => notice.Describe(DeclaredRoute.InYaml))],
        };
    }

    /// <summary>"maps/mine-site.datum.yaml" as FromMineSite.</summary>
    private static string NameOf(string path)
    {
        var stem = path.Split('/', '\\')[^1].Split('.')[0];
        var capitalised = stem.Select(
            (c, i) => i == 0 || !char.IsLetterOrDigit(stem[i - 1]) ? char.ToUpperInvariant(c) : c
        );
        return "From" + string.Concat(capitalised.Where(char.IsLetterOrDigit).Take(LongestName));
    }

    private static TransformPlan? Transform(DatumGraph graph, RoutedEntry entry)
    {
        if (entry.Definition is DatumDefinition datum)
        {
            var name = TypeName.Of(datum);
            return new(
                new(CoordinateKind.Geographic, name),
                new(CoordinateKind.Geocentric, name),
                [.. StepPlanner.ToGeocentric(datum)],
                IsHorizontal: false
            );
        }

        var operations = entry.Operations;
        if (operations.Count == 0)
        {
            return null;
        }

        var from = graph[operations[0].From];
        var to = graph[operations[operations.Count - 1].To];
        var positions = entry.Definition is TransformationDefinition { Positions: { } id } ? graph[id] : from;
        return new(
            CoordinatesIn(from, positions),
            CoordinatesIn(to, positions),
            [
                .. SiteLevelUnits.ToMetres(SiteLevelUnits.AtStart(operations)),
                .. StepPlanner.Plan(graph, operations),
                .. SiteLevelUnits.FromMetres(SiteLevelUnits.AtEnd(operations)),
            ],
            IsHorizontal: from is not VerticalDatumDefinition
                && to is not VerticalDatumDefinition
                && !operations.Any(leg => leg.GivesSiteLevels)
        );
    }

    /// <summary>
    /// A height on a vertical datum comes with a latitude and longitude on the datum of the positions.
    /// </summary>
    private static CoordinateType CoordinatesIn(Definition system, Definition positions) =>
        system switch
        {
            VerticalDatumDefinition => new(CoordinateKind.Geographic, TypeName.Of(positions), TypeName.Of(system)),
            GridDefinition => new(CoordinateKind.Projected, TypeName.Of(system)),
            _ => new(CoordinateKind.Geographic, TypeName.Of(system)),
        };
}
