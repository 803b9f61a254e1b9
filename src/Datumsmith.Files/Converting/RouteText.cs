using Datumsmith.Registry;

namespace Datumsmith.Files.Converting;

/// <summary>Routes in words.</summary>
internal static class RouteText
{
    public static string Accuracy(double? metres) => metres is { } known ? $"{known:0.#####} m" : "unknown";

    public static string ViaOptions(Route route) =>
        string.Join(" ", route.Via.Select(transformation => $"--via {RegisterKey.NameOf(transformation)}"));

    /// <summary>Without its full stop, since a caller may know another way to give one.</summary>
    public static string AskForEpoch(Route route) =>
        $"The route from {route.From} to {route.To} depends on time. Give --epoch YEAR";

    /// <summary>
    /// The route, its accuracy, and a more accurate route through a surface if there is one for this place.
    /// </summary>
    public static IEnumerable<string> Notes(Route route, GlobePlace? place)
    {
        var changesDatum = route.Operations.Any(leg => leg.Definition is TransformationDefinition);
        var accuracy = changesDatum ? $"Accuracy {Accuracy(route.Accuracy)}." : "Exact: there is no datum shift.";
        yield return $"{route.From} to {route.To}: {route}. {accuracy}";

        foreach (var note in route.Notes)
        {
            yield return $"note: {note}";
        }

        if (BetterSurface(route, place) is { } better)
        {
            var names = better.Files.Select(file => file.Names[0]).Except(route.Files.Select(file => file.Names[0]));
            yield return $"note: a surface is more accurate ({Accuracy(better.Accuracy)}): {ViaOptions(better)}, "
                + $"which needs {string.Join(" and ", names)}.";
        }
    }

    private static Route? BetterSurface(Route route, GlobePlace? place)
    {
        bool Holds(Area? area) =>
            area is null || place is not { } known || area.Contains(known.Latitude, known.Longitude);
        if (route.UsesRegister)
        {
            return MuchBetterRegistered(
                route,
                area =>
                    place is null && route.Area is { } whole ? RegionalChoice.NearlyCovers(area, whole) : Holds(area)
            );
        }

        bool IsWanted(TransformationDefinition other) =>
            other.Accuracy < route.Accuracy && other.Steps.Any(step => step.HasFile) && Holds(other.Area);

        return RouteChoice.Alternatives(route, IsWanted).Find(other => other.Accuracy < route.Accuracy);
    }

    /// <summary>
    /// The register has a file for most old datums, so only one that halves the error is worth a line.
    /// </summary>
    private static Route? MuchBetterRegistered(Route route, Func<Area, bool> holds)
    {
        var best =
            route.Files.Count > 0 ? null : new RegionalChoice(route.Catalog, route.From, route.To, []).Best(holds);
        return best is { Files.Count: > 0 } && 2 * best.Accuracy <= (route.Accuracy ?? double.MaxValue) ? best : null;
    }
}
