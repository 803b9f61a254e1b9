using Datumsmith.Registry;

namespace Datumsmith.Tests.Releases;

/// <summary>A release's default routes stay, but for those that its corrected-routes.txt names.</summary>
public class ReleasedRouteTests
{
    [Theory]
    [MemberData(nameof(Release.Versions), MemberType = typeof(Release))]
    public void Exactly_the_default_routes_that_are_listed_as_corrected_have_changed(string version)
    {
        var corrected = Release
            .Lines(version, "corrected-routes.txt")
            .Select(line => string.Join(' ', line.Split(' ')[..2]));
        var changed = Recorded(version).Where(route => !route.Legs.SequenceEqual(DefaultLegs(route) ?? []));
        var differences = changed.Select(route => $"{route.From} {route.To}").ToHashSet();
        differences.SymmetricExceptWith(corrected);
        Assert.True(
            differences.Count == 0,
            $"Changed but not listed, or the reverse: {string.Join(", ", differences)}"
        );
    }

    /// <summary>A recording of heights also holds its detours, which cannot be named.</summary>
    [Theory]
    [MemberData(nameof(Release.Versions), MemberType = typeof(Release))]
    public void Naming_the_transformations_of_an_old_route_still_gives_it(string version) =>
        Assert.All(
            Recorded(version).Where(route => !(route.From + route.To).Contains('+')),
            route =>
            {
                var via = route.Legs.Select(leg => RegisterKey.NameOf(leg.Definition));
                Assert.Equal(route.Legs, Shifts(Catalog.BuiltIn.FindRoute(route.From, route.To, via)));
            }
        );

    [Theory]
    [MemberData(nameof(Release.Versions), MemberType = typeof(Release))]
    public void The_operations_of_those_routes_keep_their_parameters(string version) =>
        Assert.All(
            Release.Lines(version, "default-operations.txt"),
            line =>
            {
                var name = line.Split(' ')[0];
                Assert.Equal(line, $"{name} {string.Join(", then ", Transformation(name).Steps)}");
            }
        );

    private static IEnumerable<RecordedRoute> Recorded(string version) =>
        from line in Release.Lines(version, "default-routes.txt")
        let words = line.Split(' ')
        let legs = Array.ConvertAll(
            words[2..],
            word => new Operation(Transformation(word[1..]), IsReversed: word[0] == '-')
        )
        select new RecordedRoute(words[0], words[1], legs);

    private static TransformationDefinition Transformation(string name) =>
        Catalog.BuiltIn.FindTransformation(char.IsDigit(name[0]) ? $"EPSG:{name}" : name);

    private static IEnumerable<Operation> Shifts(Route route) =>
        route.Operations.Where(leg => leg.Definition is TransformationDefinition);

    private static IEnumerable<Operation> DefaultLegs(RecordedRoute recorded)
    {
        try
        {
            return Shifts(Catalog.BuiltIn.FindRoute(recorded.From, recorded.To));
        }
        catch (RouteException)
        {
            return null;
        }
    }

    private sealed record RecordedRoute(string From, string To, Operation[] Legs);
}
