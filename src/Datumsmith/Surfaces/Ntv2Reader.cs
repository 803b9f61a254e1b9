using System.Text;

namespace Datumsmith.Surfaces;

/// <summary>
/// NTv2: 16-byte header records, then sub-grids of four floats a node. Longitudes are positive west and rows start in
/// the south-east. AUSGeoid uses the format too, with the geoid's height in place of the latitude shift.
/// </summary>
internal static class Ntv2Reader
{
    private const int RecordBytes = 16;
    private const int RecordsInHeader = 11;
    private const int HeaderBytes = RecordsInHeader * RecordBytes;
    private const float NoHeight = -999;
    private const string NoParent = "NONE";

    // The records of the file's header.
    private const int RecordCount = 0;
    private const int SubGridCount = 2;
    private const int UnitName = 3;
    private const int SourceName = 5;

    // The records of a sub-grid's header.
    private const int Name = 0;
    private const int ParentName = 1;
    private const int South = 4;
    private const int North = 5;
    private const int East = 6;
    private const int West = 7;
    private const int LatitudeStep = 8;
    private const int LongitudeStep = 9;
    private const int NodeCount = 10;

    public static Surface Read(BinaryFile file, SurfaceKind kind)
    {
        // The first value is always 11, which shows the byte order.
        var overview = file.Read(0, HeaderBytes, "the header");
        file.BigEndian = Value(overview, RecordCount)[0] != RecordsInHeader;
        var count = file.Int32(Value(overview, SubGridCount));
        if (file.Int32(Value(overview, RecordCount)) != RecordsInHeader || count < 1)
        {
            throw file.Damaged("its header is not that of an NTv2 file with at least one sub-grid.");
        }

        var bands = kind switch
        {
            SurfaceKind.Shifts => 2,
            SurfaceKind.Heights => 1,
            _ when kind == KindOfAccuracies(Text(overview, SourceName)) => 2,
            _ => throw file.Damaged("an NTv2 file holds no displacements in metres."),
        };
        var secondsPerUnit = Text(overview, UnitName).ToUpperInvariant() switch
        {
            "SECONDS" => 1,
            "MINUTES" => 60,
            "DEGREES" => 3600,
            _ => throw file.Damaged("its GS_TYPE is not SECONDS, MINUTES or DEGREES."),
        };

        List<SubGrid> grids = [];
        long offset = HeaderBytes;
        while (grids.Count < count)
        {
            var header = file.Read(offset, HeaderBytes, $"the header of sub-grid {grids.Count + 1}");
            var shape = Shape(file, header, secondsPerUnit / 3600.0);
            var lattice = file.ReadLattice(
                offset + HeaderBytes,
                shape,
                RecordBytes,
                bands,
                (bytes, values) => Decode(file, bytes, values, kind, secondsPerUnit)
            );
            grids.Add(new(Text(header, Name), Text(header, ParentName), lattice));
            var end = offset + HeaderBytes + ((long)shape.Rows * shape.Columns * RecordBytes);
            if (grids.Count == count)
            {
                RefuseZeroFill(file, offset + HeaderBytes, end, shape);
            }

            offset = end;
        }

        return new(Nest(file, grids), file);
    }

    /// <summary>
    /// A whole file ends with the record END. Some programs leave that out, and then only the nodes can tell.
    /// </summary>
    private static void RefuseZeroFill(BinaryFile file, long start, long end, LatticeShape shape)
    {
        if (file.Length < end + RecordBytes)
        {
            file.RefuseZeroFill(start, shape, RecordBytes);
        }
        else if (!file.Read(end - RecordBytes, 2 * RecordBytes, "the last record").AsSpan().ContainsAnyExcept((byte)0))
        {
            throw file.Damaged(ZeroFill.Cause);
        }
    }

    private static LatticeShape Shape(BinaryFile file, byte[] header, double degreesPerUnit)
    {
        double Angle(int record) => file.Double(Value(header, record)) * degreesPerUnit;

        var rows = Math.Round((Angle(North) - Angle(South)) / Angle(LatitudeStep)) + 1;
        var columns = Math.Round((Angle(West) - Angle(East)) / Angle(LongitudeStep)) + 1;
        var shape = new LatticeShape(
            Angle(South),
            -Angle(West),
            Angle(LatitudeStep),
            Angle(LongitudeStep),
            (int)rows,
            (int)columns
        );
        var nodes = file.Int32(Value(header, NodeCount));
        if (!shape.IsSound || rows * columns != nodes)
        {
            throw file.Damaged(
                $"the limits and steps of sub-grid '{Text(header, Name)}' do not make a grid of its {nodes} nodes."
            );
        }

        return shape;
    }

    /// <summary>
    /// The format does not say the accuracies' unit, and agencies differ. Those of any other are not used.
    /// </summary>
    private static SurfaceKind? KindOfAccuracies(string source) =>
        source.ToUpperInvariant() switch
        {
            "AGD66" or "AGD84" or "GDA94" or "NZGD49" => SurfaceKind.AccuraciesInSeconds,
            "NAD27" or "NAD83" or "ATS77" => SurfaceKind.AccuraciesInMetres,
            _ => null,
        };

    /// <summary>One row, turned round to run eastwards.</summary>
    private static void Decode(
        BinaryFile file,
        ReadOnlySpan<byte> bytes,
        Span<float> values,
        SurfaceKind kind,
        int secondsPerUnit
    )
    {
        static float Positive(float value) => value > 0 ? value : float.NaN;

        var bands = kind == SurfaceKind.Heights ? 1 : 2;
        for (var i = 0; i < values.Length; i += bands)
        {
            var node = bytes[(bytes.Length - (((i / bands) + 1) * RecordBytes))..];
            var first = file.Single(node);
            if (bands == 1)
            {
                values[i] = first == NoHeight ? float.NaN : first;
            }
            else if (kind == SurfaceKind.Shifts)
            {
                values[i] = first * secondsPerUnit;
                values[i + 1] = -file.Single(node[sizeof(float)..]) * secondsPerUnit;
            }
            else
            {
                values[i] = Positive(file.Single(node[(2 * sizeof(float))..]));
                values[i + 1] = Positive(file.Single(node[(3 * sizeof(float))..]));
            }
        }
    }

    private static List<NestedLattice> Nest(BinaryFile file, List<SubGrid> grids)
    {
        // The format lets a sub-grid come before its parent, so generations are attached in turn. That also leaves out
        // any loop.
        var children = grids.ToLookup(grid => grid.Parent, StringComparer.OrdinalIgnoreCase);
        var visited = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { NoParent };
        List<SubGrid> reached = [.. children[NoParent]];
        var nested = reached.ConvertAll(root => new NestedLattice(root.Lattice, Parent: null));
        for (var i = 0; i < reached.Count; i++)
        {
            var parent = reached[i];
            if (visited.Add(parent.Name))
            {
                reached.AddRange(children[parent.Name]);
                nested.AddRange(
                    children[parent.Name].Select(child => new NestedLattice(child.Lattice, parent.Lattice))
                );
            }
        }

        if (grids.Find(grid => !visited.Contains(grid.Parent)) is { } orphan)
        {
            throw file.Damaged($"the parent '{orphan.Parent}' of a sub-grid is missing or is its own descendant.");
        }

        return nested;
    }

    /// <summary>A record is eight bytes of name and eight of value.</summary>
    private static ReadOnlySpan<byte> Value(byte[] header, int record) => header.AsSpan((record * RecordBytes) + 8, 8);

    private static string Text(byte[] header, int record) =>
        Encoding.Latin1.GetString(Value(header, record)).Trim(' ', '\0');

    private sealed record SubGrid(string Name, string Parent, Lattice Lattice);
}
