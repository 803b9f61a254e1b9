using Datumsmith.Files;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Storage;
using Datumsmith.Files.Tables;
using Datumsmith.Fitting;

namespace Datumsmith.Surveying.Points;

/// <summary>Pairs the points of two systems, for a fit. Whatever it leaves out, it reports.</summary>
internal sealed class CommonPointReader(FitLog log, Catalog catalog, TableSettings settings)
{
    private const int MostNamesShown = 20;
    private const int MostLinesShown = 5;

    private readonly NamedPointReader _reader = new(log, catalog) { ReadsUse = true };
    private readonly List<LeftOutPoint> _unpaired = [];

    public int FailedRows => _reader.FailedRows;

    public IEnumerable<LeftOutPoint> LeftOut => _reader.Failures.Concat(_unpaired);

    /// <summary>Whether the target is a site's grid, whose heights are levels.</summary>
    public bool TargetHasLevels { get; init; }

    /// <summary>What the headers say of the heights that were read.</summary>
    public FileHeights? SourceHeights { get; private set; }

    public FileHeights? TargetHeights { get; private set; }

    /// <summary>The heading of the first coordinate that was read.</summary>
    public ColumnName? SourcePosition { get; private set; }

    public ColumnName? TargetPosition { get; private set; }

    /// <summary>From two files, by the names in their first columns.</summary>
    public List<CommonPoint> Join(
        string sourcePath,
        ReferenceSystem from,
        string targetPath,
        ReferenceSystem to,
        string? targetColumns
    )
    {
        if (Path.GetFullPath(sourcePath) == Path.GetFullPath(targetPath))
        {
            return Both(sourcePath, from, to);
        }

        // The source's columns serve for the target too, if its coordinates are of the same kind.
        var sameColumns = from.IsGeographic == to.IsGeographic ? settings.Columns : null;
        var targetSettings = settings with { Columns = targetColumns ?? sameColumns, PrefersLevels = TargetHasLevels };

        (var allSources, SourceHeights, SourcePosition) = Read(sourcePath, from, settings);
        var sources = Unique(allSources, sourcePath);
        (var allTargets, TargetHeights, TargetPosition) = Read(targetPath, to, targetSettings);
        var targets = Unique(allTargets, targetPath);
        Report("unmatched, only in", sourcePath, [.. Names(sources).Except(Names(allTargets))]);
        Report("unmatched, only in", targetPath, [.. Names(targets).Except(Names(allSources))]);

        return [.. sources.Join(targets, source => source.Name, target => target.Name, Pair)];
    }

    /// <summary>From one file with both sets of columns.</summary>
    public List<CommonPoint> Both(string path, ReferenceSystem from, ReferenceSystem to)
    {
        using var input = InputFile.Open(path, log.Terminal, seekable: true);
        var sources = _reader.Read(input, from, settings with { Side = Side.Source }, needsNames: false);
        input.Rewind();
        var targets = _reader.Read(
            input,
            to,
            settings with
            {
                Side = Side.Target,
                PrefersLevels = TargetHasLevels,
            },
            needsNames: false
        );
        if (sources.Map.First.Column == targets.Map.First.Column)
        {
            throw new FileException(
                $"{input.Name} has only one set of coordinates. "
                    + $"Give {log.Wording.Target}, or name both sets, as in source_easting and target_easting."
            );
        }

        // One height column says nothing about how heights change.
        var sharesHeights = sources.Map.Third?.Column == targets.Map.Third?.Column;
        SourcePosition = sources.Position;
        TargetPosition = targets.Position;
        SourceHeights = sources.Heights;
        TargetHeights = sharesHeights ? null : targets.Heights;
        var targetPoints = sharesHeights ? targets.Points.ConvertAll(WithoutHeight) : targets.Points;
        return
        [
            .. Unique(sources.Points, input.Name)
                .Join(targetPoints, source => source.Line, target => target.Line, Pair),
        ];
    }

    private (List<NamedPoint> Points, FileHeights? Heights, ColumnName Position) Read(
        string path,
        ReferenceSystem system,
        TableSettings own
    )
    {
        using var input = InputFile.Open(path, log.Terminal);
        var set = _reader.Read(input, system, own, needsNames: true);
        return (set.Points, set.Heights, set.Position);
    }

    private static IEnumerable<string> Names(List<NamedPoint> points) => points.Select(point => point.Name);

    private static NamedPoint WithoutHeight(NamedPoint point) =>
        point with
        {
            Position = point.Position with { Third = null },
        };

    private static CommonPoint Pair(NamedPoint source, NamedPoint target) =>
        new(source.Name, source.Position, target.Position)
        {
            Sigma = Combined(source.Sigma, target.Sigma),
            Region = source.Region ?? target.Region,
            Use = UseColumn.Shared(source.Use, target.Use),
        };

    // Variances add. Where one file gives none, its points count as exact.
    private static Offset Combined(Offset? source, Offset? target)
    {
        if (source is null && target is null)
        {
            return new(1, 1, 1);
        }

        var a = source ?? default;
        var b = target ?? default;
        return new(double.Hypot(a.East, b.East), double.Hypot(a.North, b.North), double.Hypot(a.Up, b.Up));
    }

    // There is no telling which of two points with one name is meant, so neither is used.
    private List<NamedPoint> Unique(List<NamedPoint> points, string path)
    {
        static string Describe(IGrouping<string, NamedPoint> same) =>
            $"{same.Key} (lines {string.Join(", ", same.Take(MostLinesShown).Select(point => point.Line))})";

        var byName = points.GroupBy(point => point.Name).ToList();
        Report("repeated in", path, [.. byName.Where(same => same.Count() > 1).Select(Describe)]);
        return [.. byName.Where(same => same.Count() == 1).Select(same => same.First())];
    }

    private void Report(string why, string path, List<string> names)
    {
        _unpaired.AddRange(names.Select(name => new LeftOutPoint(name, $"{why} {Path.GetFileName(path)}")));
        if (names.Count > 0)
        {
            var shown = string.Join(", ", names.Take(MostNamesShown));
            var more = names.Count > MostNamesShown ? ", ..." : "";
            log.Note($"warning: {names.Count} left out as {why} {path}: {shown}{more}");
        }
    }
}
