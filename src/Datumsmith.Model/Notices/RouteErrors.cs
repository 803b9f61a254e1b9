using Datumsmith.Registry;
using static Datumsmith.NoticeSeverity;

namespace Datumsmith.Notices;

/// <summary>A route that an error offers: how to ask for it, and where it holds.</summary>
internal sealed record Offer(Cure Cure, Area? Area);

/// <summary>The code and text of every reason why there is no route.</summary>
internal static class RouteErrors
{
    private static readonly Cure GiveArea = new() { NeedsArea = true };

    public static Notice BadRequest(string text) => new(NoticeCodes.BadRequest, Error, text);

    public static Notice NoDefault(RouteRequest request, bool isForHeights, IReadOnlyList<Offer> offers)
    {
        var cause = isForHeights
            ? "no one change of height covers the area that they share"
            : "no transformation that needs no file covers the area that they share";
        var which = request.Extent is null ? "one of these" : "one of these, which hold the points";
        ValueList<Cure> choices = [GiveArea, new() { Best = true, NeedsArea = request.Extent is null }];
        return new(
            NoticeCodes.NoDefault,
            Error,
            [
                $"There is no default from {request.From} to {request.To}: {cause}. Choose with ",
                choices,
                $", or with {which}:",
                .. Lines(offers),
            ]
        );
    }

    public static Notice BestNeedsPlace(RouteRequest request, IReadOnlyList<Offer> offers) =>
        new(
            NoticeCodes.NoDefault,
            Error,
            [
                $"The best route from {request.From} to {request.To} depends on the place. Give ",
                GiveArea,
                " too, or choose one of these:",
                .. Lines(offers),
            ]
        );

    public static Notice NothingCovers(RouteRequest request, IReadOnlyList<Offer> offers) =>
        offers.Count == 0
            ? new(
                NoticeCodes.NothingHolds,
                Error,
                $"No transformation from {request.From} to {request.To} holds in {request.Area}."
            )
            : new(
                NoticeCodes.NothingHolds,
                Error,
                [
                    $"No transformation from {request.From} to {request.To} that needs no file covers all of "
                        + $"{request.Area}. These cover some or need one:",
                    .. Lines(offers),
                ]
            );

    public static Notice NothingHolds(RouteRequest request, IReadOnlyList<Offer> offers)
    {
        var where = request.Extent is null ? "" : $", which lie in {request.Extent}";
        return new(
            NoticeCodes.NothingHolds,
            Error,
            [
                $"No route from {request.From} to {request.To} has an area of use that holds all the points{where}.",
                offers.Count == 0
                    ? ""
                    : " To go outside an area of use, or with a file from its agency, name one of these:",
                .. Lines(offers),
            ]
        );
    }

    public static Notice NothingJoins(RouteRequest request, string from, string to) =>
        new(
            NoticeCodes.NothingJoins,
            Error,
            $"{NoneDeclared(request, from, to)} Declare or fit one; or take the two as the same, with an unknown "
                + "accuracy, by ",
            new Cure { Via = [Routing.NullShift.Id] },
            "."
        )
        {
            Facts = [new("from", from), new("to", to)],
        };

    /// <summary>For two things that are not of one kind, so that they cannot be taken as the same.</summary>
    public static Notice NothingJoins(RouteRequest request, string from, string to, string reason) =>
        new(NoticeCodes.NothingJoins, Error, $"{NoneDeclared(request, from, to)} Nor can NullShift, since {reason}")
        {
            Facts = [new("from", from), new("to", to)],
        };

    public static Notice NoSharedArea(RouteRequest request, IReadOnlyList<Definition> shifts) =>
        new(
            NoticeCodes.NothingHolds,
            Error,
            $"No route leads from {request.From} to {request.To}: its transformations would share no area. "
                + string.Join("; ", shifts.Select(shift => $"{shift.Id} is for {shift.Area}"))
                + ". Check the two systems. To go that way all the same, give ",
            new Cure { Via = [RegisterKey.NameOf(shifts[0])] },
            "."
        );

    private static string NoneDeclared(RouteRequest request, string from, string to) =>
        $"No declared transformation leads from {request.From} to {request.To}: nothing joins {from} to {to}.";

    private static IEnumerable<object> Lines(IEnumerable<Offer> offers)
    {
        foreach (var (cure, area) in offers)
        {
            string?[] facts =
            [
                cure.Accuracy is null ? "accuracy unknown" : RouteNotices.Accuracy(cure.Accuracy),
                area?.ToString(),
                cure.Files.Count == 0 ? null : $"needs {string.Join(" and ", cure.Files)}",
            ];
            yield return "\n  ";
            yield return cure;
            yield return $"  ({string.Join("; ", facts.OfType<string>())})";
        }
    }
}
