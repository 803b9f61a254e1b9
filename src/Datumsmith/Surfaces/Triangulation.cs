using System.Text.Json;

namespace Datumsmith.Surfaces;

/// <summary>A network of triangles from a tinshift file, searchable from either side.</summary>
internal sealed record Triangulation(TriangleMesh Forward, TriangleMesh Inverse)
{
    /// <summary>Both arrays hold x, y and z of each vertex; only the difference in z matters.</summary>
    public Triangulation(
        Point<double>[] source,
        Point<double>[] target,
        int[] corners,
        Fallback fallback = Fallback.None
    )
        : this(new TriangleMesh(source, target, corners, fallback), new TriangleMesh(target, source, corners, fallback))
    { }

    public static Triangulation Read(SurfaceSource source) => JsonFile.Read(source, "triangulation_file", Read);

    private static Triangulation Read(JsonElement root)
    {
        var components = Names(root, "transformed_components");
        var horizontal = components.Contains("horizontal");
        var vertical = components.Contains("vertical");
        if (!horizontal && !vertical)
        {
            throw new FormatException("transformed_components names neither horizontal nor vertical.");
        }

        // A change of height is given as an offset, or as the two heights.
        string? sourceZ = null;
        string? targetZ = null;
        if (vertical)
        {
            var byOffset = Names(root, "vertices_columns").Contains("offset_z");
            sourceZ = byOffset ? null : "source_z";
            targetZ = byOffset ? "offset_z" : "target_z";
        }

        var source = Vertices(root, "source", sourceZ);
        var target = Vertices(root, horizontal ? "target" : "source", targetZ);
        return new(source, target, Corners(root, source.Length), ReadFallback(root));
    }

    private static Fallback ReadFallback(JsonElement root) =>
        root.OptionalText("fallback_strategy") switch
        {
            null or "none" => Fallback.None,
            "nearest_side" => Fallback.NearestSide,
            "nearest_centroid" => Fallback.NearestCentroid,
            var other => throw new FormatException(
                $"the fallback_strategy '{other}' is not none, nearest_side or nearest_centroid."
            ),
        };

    private static int[] Corners(JsonElement root, int vertices)
    {
        List<int> corners = [];
        foreach (
            var index in Rows(root, "triangles", "idx_vertex1", "idx_vertex2", "idx_vertex3").SelectMany(row => row)
        )
        {
            if (index < 0 || index >= vertices || !double.IsInteger(index))
            {
                throw new FormatException($"a triangle names vertex {index}, of {vertices}.");
            }

            corners.Add((int)index);
        }

        if (corners.Count == 0)
        {
            throw new FormatException("it has no triangles.");
        }

        return [.. corners];
    }

    private static List<string> Names(JsonElement root, string name) =>
        [.. root.Items(name).Select(item => item.ToString())];

    private static Point<double>[] Vertices(JsonElement root, string side, string? z)
    {
        string[] columns = z is null ? [side + "_x", side + "_y"] : [side + "_x", side + "_y", z];
        return
        [
            .. Rows(root, "vertices", columns)
                .Select(row => new Point<double>(row[0], row[1], row.ElementAtOrDefault(2))),
        ];
    }

    private static IEnumerable<double[]> Rows(JsonElement root, string table, params string[] wanted)
    {
        var names = Names(root, table + "_columns");
        if (wanted.Except(names).FirstOrDefault() is { } missing)
        {
            throw new FormatException($"{table}_columns lacks {missing}.");
        }

        var columns = Array.ConvertAll(wanted, name => names.IndexOf(name));
        foreach (var (index, row) in root.Items(table).Index())
        {
            if (row.ValueKind != JsonValueKind.Array || row.GetArrayLength() != names.Count)
            {
                throw new FormatException($"row {index + 1} of {table} does not have {names.Count} values.");
            }

            yield return Array.ConvertAll(
                columns,
                column => row[column].Number(() => $"{names[column]} in row {index + 1} of {table}")
            );
        }
    }
}
