using System.CommandLine;
using Datumsmith.Files.Converting;
using Datumsmith.Routing;

namespace Datumsmith.Cli.Commands;

/// <summary>The options that say which route is meant.</summary>
internal sealed class RouteOptions(
    Verb verb,
    bool fromRequired = true,
    bool toRequired = true,
    bool withVia = true,
    bool withArea = false
)
{
    public const string Best = "best";
    private readonly Option<string> _from = verb.One(
        "--from",
        "SYSTEM",
        "An id or a code, such as Amg84Zone52 or EPSG:2193+7839; or a .prj file, WKT, PROJJSON or a PROJ string.",
        fromRequired
    );
    private readonly Option<string> _to = verb.One("--to", "SYSTEM", "The same for the result.", toRequired);
    private readonly Option<string[]>? _via = withVia
        ? verb.Many("--via", "TRANSFORMATION", "An id or EPSG code to use instead of the default, or 'best'.")
        : null;
    private readonly Option<string>? _area = withArea
        ? verb.One("--area", "W,S,E,N", "Where the points are, in degrees, to choose among regional transformations.")
        : null;

    private readonly Option<string> _epoch = verb.One(
        "--epoch",
        "YEAR",
        "When the coordinates were observed, such as 2024.5."
    );

    public string? From => verb.Get(_from);

    public string? To => verb.Get(_to);

    public bool WantsBest => Names.Any(IsBest);

    public IReadOnlyList<string> ViaNames => Array.FindAll(Names, name => !IsBest(name));

    public Area? Area =>
        _area is not null && verb.Get(_area) is { } text ? AreaText.Read(text, mayBePoint: true) : null;

    public double? Epoch
    {
        get
        {
            var epoch = verb.Number(_epoch);
            if (epoch is { } year && !Epochs.IsPlausible(year))
            {
                throw new UsageException($"--epoch {verb.Get(_epoch)} is not a decimal year from 1800 to 2200.");
            }

            return epoch;
        }
    }

    private string[] Names => _via is null ? [] : verb.Get(_via) ?? [];

    public TransformationDefinition[] Via(Catalog catalog) => [.. ViaNames.Select(catalog.FindTransformation)];

    /// <summary>
    /// With no points to go by, 'best' takes the most accurate route whose area holds --area, or else that of the
    /// default.
    /// </summary>
    /// <param name="catalog">What is known.</param>
    /// <param name="terminal">Takes the notes on a definition.</param>
    /// <param name="sampled">
    /// An area that is given for another purpose. It chooses only where there is no default.
    /// </param>
    public Route Find(Catalog catalog, Terminal terminal, Area? sampled = null)
    {
        var source = GivenSystem.Read(catalog, From!, terminal.Note);
        var target = GivenSystem.Read(source.Catalog, To!, terminal.Note);
        catalog = target.Catalog;
        var from = catalog.FindSystem(source.Name);
        var to = catalog.FindSystem(target.Name);
        var via = Via(catalog);
        var usual = new RegionalChoice(catalog, from, to, via).Usual();
        if ((Area ?? (usual is null ? sampled : null)) is { } area)
        {
            return WantsBest
                ? catalog.FindBestRoute(from, to, other => RegionalChoice.Covers(other, area), via)
                : catalog.FindRoute(from, to, area, via);
        }

        if (
            WantsBest
            && usual is null
            && MissingRoute.HasCandidates(catalog.Graph, from.Horizontal.Id, to.Horizontal.Id)
        )
        {
            throw new UsageException(
                $"The best route from {from} to {to} depends on the place. Give --area WEST,SOUTH,EAST,NORTH too."
            );
        }

        var route = usual ?? catalog.FindRoute(from, to, via);
        return WantsBest ? route.Best(other => route.Area is null || Holds(other, route.Area)) : route;
    }

    public double EpochFor(Route route)
    {
        if (Epoch is null && route.NeedsEpoch)
        {
            throw new UsageException($"{RouteText.AskForEpoch(route)}.");
        }

        return Epoch ?? double.NaN;
    }

    private static bool Holds(Area outer, Area inner)
    {
        static Area? Limits(Area? area) => area is null ? null : area with { Name = null, Overlap = 0 };

        return Limits(outer.Intersect(inner)) == Limits(inner);
    }

    private static bool IsBest(string name) => name.Equals(Best, StringComparison.OrdinalIgnoreCase);
}
