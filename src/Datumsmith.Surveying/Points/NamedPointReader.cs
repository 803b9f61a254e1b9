using Datumsmith.Files;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Formats.Text;
using Datumsmith.Files.Storage;
using Datumsmith.Files.Tables;
using Datumsmith.Files.Values;
using Datumsmith.Fitting;

namespace Datumsmith.Surveying.Points;

/// <summary>A point of a table, by the name in its first column.</summary>
internal sealed record NamedPoint(
    string Name,
    long Line,
    Position Position,
    Offset? Sigma = null,
    string? Region = null
)
{
    public PointUse Use { get; init; }
}

/// <summary>One set of coordinates from a table, and the columns that it was found in.</summary>
internal sealed record PointSet(List<NamedPoint> Points, ColumnMap Map)
{
    public ColumnName Position => Map.Names[Map.First.Column];

    public FileHeights? Heights => Map.ThirdHeights;
}

/// <summary>Reads a whole table of named points into memory. Each row that it leaves out, it reports.</summary>
internal sealed class NamedPointReader(FitLog log, Catalog catalog)
{
    public List<LeftOutPoint> Failures { get; } = [];

    public int FailedRows => Failures.Count;

    /// <summary>Whether a column may say what each point counts for.</summary>
    public bool ReadsUse { get; init; }

    public List<NamedPoint> Read(string path, ReferenceSystem system, TableSettings settings)
    {
        using var input = InputFile.Open(path, log.Terminal);
        return Read(input, system, settings, needsNames: false).Points;
    }

    internal PointSet Read(InputFile input, ReferenceSystem system, TableSettings settings, bool needsNames)
    {
        var table = new PointTable(input, new([system], catalog, settings));
        var reader = table.Reader;
        var startsWithCoordinate = reader.Map.CoordinateColumns.Contains(0);
        if (needsNames && startsWithCoordinate)
        {
            throw new FileException(
                "The two files are joined on their first column, a point's name, "
                    + $"but in {table.Name} that is a coordinate."
            );
        }

        var hasNames = needsNames || (!startsWithCoordinate && ColumnName.Read(reader.Header[0]).Role == Role.Other);
        var regionColumn = Array.FindIndex(
            reader.Header,
            name => name.Equals("region", StringComparison.OrdinalIgnoreCase)
        );
        var useColumn = ReadsUse ? UseColumn.Find(table) : -1;
        foreach (var note in table.Layout.Notices)
        {
            log.Add(note);
        }

        List<NamedPoint> points = [];
        foreach (var row in table.Rows())
        {
            var name = hasNames ? row.Text(0) : $"line {row.Line}";
            var levelAlone = settings.PrefersLevels ? LevelAlone(reader, row) : null;
            var values = levelAlone ?? row.Values;
            var use = useColumn < 0 ? PointUse.Both : UseColumn.Read(row.Text(useColumn));
            var wrongUse = use is null ? $"the use '{row.Text(useColumn)}' is not one of {UseColumn.Choices}" : null;
            Offset? sigma = null;
            if ((FindProblem(values, name, system) ?? wrongUse ?? ReadSigma(reader, row, out sigma)) is { } problem)
            {
                Failures.Add(new(name, $"{Path.GetFileName(table.Name)}, line {row.Line}: {problem}"));
                log.Note($"{table.Name}, line {row.Line}: {problem}.");
                continue;
            }

            var position = new Position(values.First, values.Second, values.HasHeight ? values.Third : null);
            var region = regionColumn < 0 ? "" : row.Text(regionColumn);
            points.Add(
                new(name, row.Line, position, sigma, region.Length > 0 ? region : null)
                {
                    Use = UseColumn.Shared(use!.Value, levelAlone is null ? PointUse.Both : PointUse.Height),
                }
            );
        }

        return new(points, reader.Map);
    }

    /// <summary>A bench mark on a site may have a level and no position. Null for any other row.</summary>
    private static RowValues? LevelAlone(RowReader reader, TableRow row)
    {
        var map = reader.Map;
        if (
            map.Third is not { } third
            || !NumberReader.IsMissing(row.Text(map.First.Column))
            || !NumberReader.IsMissing(row.Text(map.Second.Column))
        )
        {
            return null;
        }

        return reader.Number(row.Block, row.Index, third, "height", out var level) is null
            ? new()
            {
                First = double.NaN,
                Second = double.NaN,
                Third = level,
                HasHeight = true,
            }
            : null;
    }

    private static string? FindProblem(RowValues values, string name, ReferenceSystem system)
    {
        if (values.Problem is not null)
        {
            return values.Problem;
        }

        if (name.Length == 0)
        {
            return "the point has no name";
        }

        return system.IsGeographic && Math.Abs(values.First) > 90
            ? "the latitude is past 90 degrees: are latitude and longitude swapped?"
            : null;
    }

    /// <summary>Returns the problem, or null. A component with no column takes the largest of the others.</summary>
    private static string? ReadSigma(RowReader reader, TableRow row, out Offset? sigma)
    {
        sigma = null;
        var values = new double?[3];
        for (var i = 0; i < values.Length; i++)
        {
            if (reader.Map.SigmaAlong(i) is not { } field)
            {
                continue;
            }

            if (reader.Number(row.Block, row.Index, field, "standard deviation", out var value) is { } problem)
            {
                return problem;
            }

            if (value < 0)
            {
                return "a standard deviation is negative";
            }

            values[i] = value;
        }

        if (values.Max() is { } largest)
        {
            sigma = new(values[0] ?? largest, values[1] ?? largest, values[2] ?? largest);
        }

        return null;
    }
}
