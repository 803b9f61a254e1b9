using Datumsmith.Files.Shapes;
using Datumsmith.Interchange;

namespace Datumsmith.Files.Formats.GeoPackage;

/// <summary>Something beyond the core standard, which a file must declare.</summary>
internal sealed record Extension(string Name, string Definition, string Scope = "read-write");

/// <summary>
/// The tables that describe a GeoPackage's layers. Their columns are fixed by OGC 12-128r18, annex C.
/// </summary>
internal static class CoreTables
{
    private const string Now = "strftime('%Y-%m-%dT%H:%M:%fZ','now')";

    /// <summary>Makes an empty database a GeoPackage of version 1.3.</summary>
    public static void Create(Database database)
    {
        const int LettersGpkg = 0x47504B47;
        database.RunScript(
            $"""
            PRAGMA application_id = {LettersGpkg};
            PRAGMA user_version = 10300;
            CREATE TABLE gpkg_spatial_ref_sys (
                srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
                organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
            CREATE TABLE gpkg_contents (
                table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
                description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT ({Now}),
                min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
                srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id));
            CREATE TABLE gpkg_geometry_columns (
                table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name), column_name TEXT NOT NULL,
                geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id),
                z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
            """
        );

        // Every GeoPackage must have these three.
        database.Run(
            """
            INSERT INTO gpkg_spatial_ref_sys VALUES
                ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
                ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL),
                ('WGS 84', 4326, 'EPSG', 4326, ?, NULL)
            """,
            Exporter.Export(Catalog.BuiltIn, Catalog.BuiltIn.FindSystem("Wgs84"), ExportFormat.Prj).Text
        );
    }

    public static void Register(Database database, Extension extension, string table, string? column)
    {
        database.Run(
            """
            CREATE TABLE IF NOT EXISTS gpkg_extensions (
                table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL,
                scope TEXT NOT NULL, UNIQUE (table_name, column_name, extension_name))
            """
        );
        database.Run(
            "INSERT INTO gpkg_extensions (table_name, column_name, extension_name, definition, scope) "
                + "VALUES (?, ?, ?, ?, ?)",
            table,
            column,
            extension.Name,
            extension.Definition,
            extension.Scope
        );
    }

    /// <summary>Records a layer's system and extent.</summary>
    public static void Describe(Database database, string table, int system, in Extent extent)
    {
        const string Where = "WHERE table_name = ? COLLATE NOCASE";
        object?[] box = extent.IsEmpty ? new object?[4] : [extent.X.Min, extent.Y.Min, extent.X.Max, extent.Y.Max];
        database.Run(
            $"UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?, srs_id = ?, last_change = {Now} "
                + Where,
            [.. box, system, table]
        );
        database.Run($"UPDATE gpkg_geometry_columns SET srs_id = ? {Where}", system, table);
    }
}
