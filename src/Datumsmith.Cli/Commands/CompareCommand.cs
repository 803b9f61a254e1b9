using System.CommandLine;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Storage;
using Datumsmith.Fitting;
using Datumsmith.Surveying.Points;
using Datumsmith.Surveying.Reports;

namespace Datumsmith.Cli.Commands;

internal sealed class CompareCommand : Verb
{
    private const int CellsAcross = 90;
    private readonly RouteOptions _route;
    private readonly AreaOptions _area;
    private readonly TableOptions _table;
    private readonly Option<string[]> _against;
    private readonly Option<string> _output;
    private readonly Option<string> _map;
    private readonly Argument<string> _file;

    public CompareCommand(Terminal terminal)
        : base(
            terminal,
            "compare",
            "Runs two routes over an area or a file, and shows how far the second lies from the first."
        )
    {
        _route = new(this);
        _against = Many(
            "--against",
            "TRANSFORMATION",
            "What the second route goes through. The first takes --via. Each is otherwise the default route."
        );
        _area = new(this);
        _table = new(this);
        _output = One("--output", "FILE", "Write each point's difference as CSV.", aliases: "-o");
        _map = One("--map", "FILE", "Draw contours and vectors, as .png or .svg.");
        _file = Operand<string>(
            "FILE",
            "Points in the --from system, or - for standard input. The default is a lattice over the area.",
            ArgumentArity.ZeroOrOne
        );
    }

    public override string[] Examples =>
        ["compare --from Agd84 --to Wgs84 --via EPSG:1236 --against Agd84ToWgs84Regression --map dma.png -o dma.csv"];

    protected override int Run()
    {
        OutputFile.CheckApart([Get(_output), Get(_map)], [Get(_file), .. DefinitionFiles]);
        if (Get(_map) is { } name && Path.GetExtension(name).ToLowerInvariant() is not (".png" or ".svg"))
        {
            throw new UsageException("--map writes a .png or an .svg file.");
        }

        // The routes.
        var first = _route.Find(Catalog, Terminal, _area.Given);
        var second = _route.Through(first.Catalog, first.From, first.To, Get(_against) ?? []);
        var epoch = _route.EpochFor(first.NeedsEpoch ? first : second);
        if (first == second)
        {
            throw new UsageException(
                $"Both routes are {first}. Choose another with --against; `datumsmith explain` lists them."
            );
        }

        // The points. A map needs a lattice even when a file gives them.
        var reader = new NamedPointReader(Terminal.FitLog, Catalog);
        var given = Get(_file) is { } path ? reader.Read(path, first.From, _table.Settings) : null;
        var area = given is null || _area.HasArea ? _area.Area(SharedArea(first, second)) : Around(given, first.From);
        var lattice = area is null ? null : Lattice(first.From, area);
        var points =
            given ?? [.. lattice!.Cast<Position>().Select((position, i) => new NamedPoint($"P{i + 1}", 0, position))];

        // The differences.
        var differences = Sampling.Differences(first, second, [.. points.Select(point => point.Position)], epoch);
        var good = differences.Where(offset => double.IsFinite(offset.Horizontal)).ToList();
        if (good.Count == 0)
        {
            throw new UsageException("There is no point at which both routes can be computed.");
        }

        List<FileToWrite> files = [];
        if (Get(_output) is { } table)
        {
            files.Add(new(table, stream => DifferenceTable.Write(stream, first.From, points, differences)));
        }

        if (Get(_map) is { } map)
        {
            if (area is null || lattice is null)
            {
                throw new UsageException($"Nothing places {first.From} on a map.");
            }

            var title = $"{Label(second)} minus {Label(first)}";
            var onLattice = given is null
                ? differences
                : Sampling.Differences(first, second, [.. lattice.Cast<Position>()], epoch);
            files.Add(
                new(map, stream => DifferenceMap.Write(stream, map, title, area, lattice.GetLength(1), onLattice))
            );
        }

        OutputFile.WriteAll(files);
        WriteSummary(first, second, good);

        var failed = points.Count - good.Count;
        if (failed > 0)
        {
            Terminal.Note($"note: at {failed} more points, a route cannot be computed.");
        }

        return reader.FailedRows > 0 || (given is not null && failed > 0) ? App.SomeFailed : App.Done;
    }

    private static string Label(Route route) =>
        route.Via.Count == 0
            ? "the default route"
            : string.Join(" and ", route.Via.Select(transformation => transformation.Id));

    private static Area? SharedArea(Route first, Route second) =>
        first.Area is null || second.Area is null ? first.Area ?? second.Area : first.Area.Intersect(second.Area);

    private Area? Around(List<NamedPoint> points, ReferenceSystem system)
    {
        const double Margin = 0.01;
        if (Locator.Of(Catalog, system) is not { } locator)
        {
            return null;
        }

        var places = points
            .Select(point => point.Position)
            .Select(at => locator.Place(at.First, at.Second, at.Third ?? 0))
            .Where(place => place.IsKnown)
            .ToList();
        if (places.Count == 0)
        {
            return null;
        }

        // Longitudes are made continuous across the antimeridian.
        var start = places[0].Longitude;
        var longitudes = places.ConvertAll(place => start + Math.IEEERemainder(place.Longitude - start, 360));
        return new(
            Math.Max(-90, places.Min(place => place.Latitude) - Margin),
            Math.Min(90, places.Max(place => place.Latitude) + Margin),
            longitudes.Min() - Margin,
            longitudes.Max() + Margin
        );
    }

    private Position[,] Lattice(ReferenceSystem system, Area area)
    {
        var step = _area.Step ?? Math.Max(area.Width, area.North - area.South) / CellsAcross;
        return Sampling.Lattice(Catalog, system, area, step);
    }

    private void WriteSummary(Route first, Route second, List<Offset> differences)
    {
        var text = Terminal.Text;
        text.WriteLine($"First:  {first}");
        text.WriteLine($"Second: {second}");
        text.WriteLine();
        text.WriteLine($"Second minus first at {differences.Count} points, in metres:");
        FitText.WriteTable(
            FitText.Statistics(OffsetStatistics.Of(differences, withHeights: true), ReportUnit.Metre),
            text
        );
    }
}
