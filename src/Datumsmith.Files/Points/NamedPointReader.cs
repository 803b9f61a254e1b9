using Datumsmith.Files.Tables;
using Datumsmith.Files.TextTables;
using Datumsmith.Fitting;

namespace Datumsmith.Files.Points;

/// <summary>A point of a table, by the name in its first column.</summary>
internal sealed record NamedPoint(
    string Name,
    long Line,
    Position Position,
    Offset? Sigma = null,
    string? Region = null
);

/// <summary>One set of coordinates from a table, and the columns that it was found in.</summary>
internal sealed record PointSet(List<NamedPoint> Points, ColumnMap Map);

/// <summary>Reads a whole table of named points into memory. Each row that it leaves out, it reports.</summary>
internal sealed class NamedPointReader(ITerminal terminal, Catalog catalog)
{
    public int FailedRows { get; private set; }

    public List<NamedPoint> Read(string path, ReferenceSystem system, TableSettings settings, bool needsNames = false)
    {
        using var input = InputFile.Open(path, terminal);
        return Read(input, system, settings, needsNames).Points;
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
        foreach (var note in table.Layout.Notes)
        {
            terminal.Note(note);
        }

        List<NamedPoint> points = [];
        foreach (var row in table.Rows())
        {
            var name = hasNames ? row.Text(0) : $"line {row.Line}";
            Offset? sigma = null;
            if ((FindProblem(row.Values, name, system) ?? ReadSigma(reader, row, out sigma)) is { } problem)
            {
                FailedRows++;
                terminal.Note($"{table.Name}, line {row.Line}: {problem}.");
                continue;
            }

            var values = row.Values;
            var position = new Position(values.First, values.Second, values.HasHeight ? values.Third : null);
            var region = regionColumn < 0 ? "" : row.Text(regionColumn);
            points.Add(new(name, row.Line, position, sigma, region.Length > 0 ? region : null));
        }

        return new(points, reader.Map);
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
            if (reader.Map.Sigmas[i] is not { } field)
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
