namespace Datumsmith.Routing;

/// <summary>A route passes through a third datum unasked only where all its transformations hold together.</summary>
internal static class Overlap
{
    public static bool Holds(IEnumerable<Operation> route)
    {
        var areas = Bounded(route).ConvertAll(shift => shift.Area!);
        return areas.Count == 0 || Area.Shared(areas) is not null;
    }

    /// <summary>The share of an area that the least of a route's transformations covers.</summary>
    public static double Coverage(IEnumerable<Operation> route, Area area)
    {
        var least = 1.0;
        foreach (var link in Operation.TransformationsOf(route))
        {
            least = Math.Min(least, link.Area is null ? 1 : area.ShareIn(link.Area));
        }

        return least;
    }

    /// <summary>The transformations whose areas count. A project's own are its own choice.</summary>
    public static List<TransformationDefinition> Bounded(IEnumerable<Operation> route) =>
        [.. Operation.TransformationsOf(route).Where(shift => shift is { IsProjects: false, Area: not null })];
}
