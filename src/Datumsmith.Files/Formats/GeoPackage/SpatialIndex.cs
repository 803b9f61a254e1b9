using static Datumsmith.Files.Formats.GeoPackage.Database;

namespace Datumsmith.Files.Formats.GeoPackage;

/// <summary>The SQL that gives a layer an R-tree, and that keeps it right when a GIS edits the layer.</summary>
internal static class SpatialIndex
{
    private static readonly Extension RTree = new(
        "gpkg_rtree_index",
        "http://www.geopackage.org/spec/#extension_rtree",
        "write-only"
    );

    public static string NameOf(string table, string column) => $"rtree_{table}_{column}";

    /// <summary>
    /// The triggers' names and duties are those of GeoPackage 1.3's extension "RTree Spatial Indexes".
    /// </summary>
    public static void Create(Database database, string table, string key, string column)
    {
        var name = NameOf(table, column);
        var index = Quote(name);
        database.Run($"CREATE VIRTUAL TABLE {index} USING rtree(id, minx, maxx, miny, maxy)");
        CoreTables.Register(database, RTree, table, column);

        var oldId = $"OLD.{Quote(key)}";
        var newId = $"NEW.{Quote(key)}";
        var shape = $"NEW.{Quote(column)}";
        var hasShape = $"({shape} NOT NULL AND NOT ST_IsEmpty({shape}))";
        var enter =
            $"INSERT OR REPLACE INTO {index} "
            + $"VALUES ({newId}, ST_MinX({shape}), ST_MaxX({shape}), ST_MinY({shape}), ST_MaxY({shape}));";
        var remove = $"DELETE FROM {index} WHERE id = {oldId};";
        var reshaping = $"UPDATE OF {Quote(column)}";

        void Trigger(string suffix, string change, string condition, string action) =>
            database.Run(
                $"CREATE TRIGGER {Quote($"{name}_{suffix}")} AFTER {change} ON {Quote(table)} "
                    + $"WHEN {condition} BEGIN {action} END"
            );

        Trigger("insert", "INSERT", hasShape, enter);
        Trigger("update1", reshaping, $"{oldId} = {newId} AND {hasShape}", enter);
        Trigger("update2", reshaping, $"{oldId} = {newId} AND NOT {hasShape}", remove);
        Trigger("update3", "UPDATE", $"{oldId} != {newId} AND {hasShape}", remove + enter);
        Trigger(
            "update4",
            "UPDATE",
            $"{oldId} != {newId} AND NOT {hasShape}",
            $"DELETE FROM {index} WHERE id IN ({oldId}, {newId});"
        );
        Trigger("delete", "DELETE", $"OLD.{Quote(column)} NOT NULL", remove);
    }
}
