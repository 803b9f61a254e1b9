using System.Text.RegularExpressions;

namespace Datumsmith.Files.Formats.GeoPackage;

/// <summary>
/// Says what a layer's Z is where its system does not, in the metadata extension of OGC 12-128 and in GDAL's XML. The
/// layer then keeps its system's EPSG code, which a compound with an unknown vertical datum would lose.
/// </summary>
internal static partial class LayerMetadata
{
    private const string Definition = "http://www.geopackage.org/spec/#extension_metadata";

    public static string? ReadHeights(Database database, string table) =>
        RowsOf(database, table)
            .Select(row => Item().Match($"{row[1]}"))
            .FirstOrDefault(item => item.Success)
            ?.Groups[1]
            .Value;

    /// <summary>Replaces what it said before, with nothing if the words are null.</summary>
    public static void WriteHeights(Database database, string table, string? words)
    {
        foreach (var row in RowsOf(database, table).Where(row => Item().IsMatch($"{row[1]}")))
        {
            database.Run("UPDATE gpkg_metadata SET metadata = ? WHERE id = ?", Item().Replace($"{row[1]}", ""), row[0]);
        }

        if (words is null)
        {
            return;
        }

        if (!database.HasTable("gpkg_metadata"))
        {
            CreateTables(database);
        }

        database.Run(
            "INSERT INTO gpkg_metadata (md_scope, md_standard_uri, mime_type, metadata) VALUES ('dataset', "
                + "'http://gdal.org', 'text/xml', ?)",
            $"<GDALMultiDomainMetadata><Metadata><MDI key=\"HEIGHTS\">{words}</MDI></Metadata></GDALMultiDomainMetadata>"
        );
        database.Run(
            "INSERT INTO gpkg_metadata_reference (reference_scope, table_name, md_file_id) VALUES ('table', ?, "
                + "last_insert_rowid())",
            table
        );
    }

    private static List<object?[]> RowsOf(Database database, string table) =>
        database.HasTable("gpkg_metadata") && database.HasTable("gpkg_metadata_reference")
            ? database.Query(
                "SELECT id, metadata FROM gpkg_metadata JOIN gpkg_metadata_reference ON md_file_id = id WHERE "
                    + "table_name = ? COLLATE NOCASE",
                table
            )
            : [];

    private static void CreateTables(Database database)
    {
        database.RunScript(
            """
CREATE TABLE gpkg_metadata (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, md_scope TEXT NOT NULL DEFAULT 'dataset',
    md_standard_uri TEXT NOT NULL, mime_type TEXT NOT NULL DEFAULT 'text/xml',
    metadata TEXT NOT NULL DEFAULT '');
CREATE TABLE IF NOT EXISTS gpkg_metadata_reference (
    reference_scope TEXT NOT NULL, table_name TEXT, column_name TEXT, row_id_value INTEGER,
    timestamp DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
    md_file_id INTEGER NOT NULL REFERENCES gpkg_metadata (id),
    md_parent_id INTEGER REFERENCES gpkg_metadata (id));
"""
        );
        CoreTables.Register(database, new("gpkg_metadata", Definition), "gpkg_metadata", column: null);
        CoreTables.Register(database, new("gpkg_metadata", Definition), "gpkg_metadata_reference", column: null);
    }

    [GeneratedRegex("""<MDI key="HEIGHTS">((level|height)\w*)</MDI>""")]
    private static partial Regex Item();
}
