using System.CommandLine;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;

namespace Datumsmith.Cli.Commands;

/// <summary>The options that say which route is meant.</summary>
internal sealed class RouteOptions(
    Verb verb,
    bool fromRequired = true,
    bool toRequired = true,
    bool withVia = true,
    bool withArea = false,
    bool withTo = true
)
{
    public const string Best = "best";
    private readonly Option<string> _from = verb.One(
        "--from",
        "SYSTEM",
        "An id or a code, such as Amg84Zone52 or EPSG:2193+7839; or a .prj file, WKT, PROJJSON or a PROJ string.",
        fromRequired
    );
    private readonly Option<string>? _to = !withTo
        ? null
        : verb.One(
            "--to",
            "SYSTEM",
            "The same for the result. After either, @2010, @2026-11-24 or @published gives its epoch.",
            toRequired
        );
    private readonly Option<string[]>? _via = withVia
        ? verb.Many(
            "--via",
            "TRANSFORMATION",
            "An id or EPSG code to use instead of the default; 'best'; or NullShift."
        )
        : null;
    private readonly Option<string>? _area = withArea
        ? verb.One("--area", "W,S,E,N", "Where the points are, in degrees, to choose among regional transformations.")
        : null;

    private readonly Option<string> _epoch = verb.One(
        "--epoch",
        "YEAR",
        "When the coordinates were observed, such as 2024.5 or 2026-11-24."
    );

    public string? From => verb.Get(_from);

    public string? To => _to is null ? null : verb.Get(_to);

    public bool WantsBest => Names.Any(IsBest);

    public IReadOnlyList<string> ViaNames => Array.FindAll(Names, name => !IsBest(name));

    public Area? Area =>
        _area is not null && verb.Get(_area) is { } text ? AreaText.Read(text, mayBePoint: true) : null;

    public double? Epoch
    {
        get
        {
            if (verb.Get(_epoch) is not { } text)
            {
                return null;
            }

            return CoordinateEpoch.TryParse(text, out var epoch) && !epoch.IsPublished
                ? epoch.DecimalYear
                : throw new UsageException(
                    $"--epoch {text} is not a decimal year from 1800 to 2200, or a date such as 2026-11-24."
                );
        }
    }

    private string[] Names => _via is null ? [] : verb.Get(_via) ?? [];

    /// <summary>What the options ask for, and a catalog that has both systems.</summary>
    /// <param name="catalog">What is known.</param>
    /// <param name="terminal">Takes the notes on a definition.</param>
    /// <param name="allowsFamily">Whether one zone may stand for a family.</param>
    public AskedRoute Read(Catalog catalog, Terminal terminal, bool allowsFamily = false)
    {
        var source = GivenSystem.Read(catalog, DatedName.Read(From!).Name, terminal.Note);
        var target = GivenSystem.Read(source.Catalog, DatedName.Read(To!).Name, terminal.Note);
        ReferenceSystem SystemOf(string name)
        {
            var choice = SystemChoice.Of(target.Catalog, name, allowsFamily);
            if (choice.Family is not { } family)
            {
                return choice.Zones[0];
            }

            var zone =
                Array.Find(choice.Zones, each => Area is not null && each.Horizontal.Area?.Intersect(Area) is not null)
                ?? choice.Zones[0];
            terminal.Note(
                $"note: {family.Name} is a family of zones, and each point takes its own. "
                    + $"{zone.Horizontal.Id} stands for them here."
            );
            return zone;
        }

        var request = new RouteRequest(SystemOf(source.Name), SystemOf(target.Name))
        {
            Via = [.. ViaNames],
            Area = Area,
            Best = WantsBest,
            Epoch = GivenSystem.EpochOf(From, Epoch),
            ToEpoch = DatedName.Read(To!).Epoch,
        };
        return new(target.Catalog, request);
    }

    /// <summary>The route to sample or to export. Its warnings go to the user.</summary>
    /// <param name="catalog">What is known.</param>
    /// <param name="terminal">Takes the notes.</param>
    /// <param name="sampled">
    /// An area that is given for another purpose. It chooses only where there is no default.
    /// </param>
    public Route Find(Catalog catalog, Terminal terminal, Area? sampled = null)
    {
        var (known, request) = Read(catalog, terminal);
        var route = known.TryFindRoute(request, out var usual)
            ? usual
            : known.FindRoute(request with { Area = sampled });
        foreach (
            var notice in route.Notices.Where(notice =>
                notice.Severity == NoticeSeverity.Warning || notice.Code == NoticeCodes.EpochUnused
            )
        )
        {
            terminal.Note(notice);
        }

        return route;
    }

    /// <summary>The route between two systems by a transformation, an entry under 'routes', or 'default'.</summary>
    public Route Through(Catalog catalog, ReferenceSystem from, ReferenceSystem to, IEnumerable<string> names)
    {
        ValueList<string> Via(string name) =>
            name.Equals("default", StringComparison.OrdinalIgnoreCase) ? []
            : catalog.Find<RouteDefinition>(name) is { } declared ? catalog.FindDeclaredRoute(declared.Id)!.ViaNames
            : [name];

        return catalog.FindRoute(
            new RouteRequest(from, to)
            {
                Via = [.. names.SelectMany(name => Via(name))],
                Epoch = Epoch ?? default(CoordinateEpoch),
            }
        );
    }

    public double EpochFor(Route route)
    {
        var epoch = Epoch ?? route.Epoch.DecimalYear;
        if (double.IsNaN(epoch) && route.NeedsEpoch)
        {
            throw new UsageException($"{NoticeText.AskForEpoch(route, Terminal.Flags)}.");
        }

        return epoch;
    }

    private static bool IsBest(string name) => name.Equals(Best, StringComparison.OrdinalIgnoreCase);
}

/// <summary>A request, and the catalog to put it to.</summary>
internal sealed record AskedRoute(Catalog Catalog, RouteRequest Request);
