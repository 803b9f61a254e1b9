using Datumsmith.Routing;

namespace Datumsmith;

/// <summary>Routes that one name gives: that of a transformation, or of an entry under 'routes'.</summary>
internal sealed class DeclaredRoutes(Catalog catalog)
{
    public Route? Find(string name)
    {
        if (catalog.Find<SystemDefinition>(name) is not null)
        {
            return null;
        }

        Definition? WithClass(Func<ClassPair, string> pick) =>
            catalog.Definitions.FirstOrDefault(definition =>
                ClassNames.Of(definition).Select(pick).Contains(name, StringComparer.OrdinalIgnoreCase)
            );

        var registered = new RegisterNames(catalog.Registered);
        var reversed = WithClass(pair => pair.Reverse);
        var named =
            reversed
            ?? WithClass(pair => pair.Forward)
            ?? catalog.Find<TransformationDefinition>(name)
            ?? (registered.System(name) is null ? registered.Transformation(name) : null);
        if (named is null)
        {
            return null;
        }

        var request = named is RouteDefinition route ? RequestOf(route) : RequestOf((TransformationDefinition)named);
        return catalog.FindRoute(
            reversed is null
                ? request
                : request with
                {
                    From = request.To,
                    To = request.From,
                    IsBackwards = request.FixesEpoch || request.From == request.To,
                }
        );
    }

    private RouteRequest RequestOf(RouteDefinition route) =>
        new(catalog.FindSystem(route.From), catalog.FindSystem(route.To))
        {
            Via = route.Via,
            Area = route.Area,
            TargetYear = route.ToEpoch,
            IsTargetPublished = route.ToPublishedEpoch,
        };

    /// <summary>A vertical datum is no system on its own, and takes the datum of its positions with it.</summary>
    private RouteRequest RequestOf(TransformationDefinition shift)
    {
        var startsFromLevels = catalog.Graph[shift.From] is VerticalDatumDefinition;
        var positions = startsFromLevels ? shift.Positions ?? "Wgs84" : shift.From;
        ReferenceSystem End(string id) =>
            catalog.FindSystem(catalog.Graph[id] is VerticalDatumDefinition ? $"{positions}+{id}" : id);

        return new(End(shift.From), End(shift.To)) { Named = [shift] };
    }
}
