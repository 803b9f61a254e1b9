using Datumsmith.Files.Converting;
using Datumsmith.Interchange;

namespace Datumsmith.Files.Formats.GeoPackage;

/// <summary>gpkg_spatial_ref_sys, with the columns for WKT 2 and an epoch that an extension adds.</summary>
internal sealed class SystemTable(Database database)
{
    private const string Table = "gpkg_spatial_ref_sys";
    private const string Wkt2Column = "definition_12_063";
    private const string Undefined = "undefined";
    private const int FirstOwnId = 100_000;

    private string Wkt2Sql => database.HasColumn(Table, Wkt2Column) ? Wkt2Column : $"'{Undefined}'";

    private string EpochSql => database.HasColumn(Table, "epoch") ? "epoch" : "NULL";

    /// <summary>An EPSG code that the catalog has counts before the text, as it does in GDAL.</summary>
    public SystemLabel Read(long id, string place, Catalog catalog)
    {
        var rows = database.Query(
            $"SELECT upper(organization), organization_coordsys_id, definition, {Wkt2Sql}, {EpochSql} "
                + $"FROM {Table} WHERE srs_id = ? AND srs_id > 0 AND srs_name <> 'Undefined SRS'",
            id
        );
        if (rows is not [[var organization, var number, var wkt1, var wkt2, var epoch]])
        {
            return new(null, place);
        }

        var code = organization is "EPSG" ? $"EPSG:{number}" : null;
        var text = new[] { wkt2, wkt1 }.OfType<string>().FirstOrDefault(GivenSystem.IsDefinition);
        var goesByCode = text is null || (code is not null && IsKnown(code, catalog));
        return new(goesByCode ? code : text, place) { Epoch = epoch as double? };
    }

    /// <summary>The id of the row for a system, which is added if there is none.</summary>
    public int Enter(TargetLabel label)
    {
        var code = label.Code;
        var wkt1 = code > 0 && label.IsLocal ? Undefined : label.Wkt1(warns: false);

        // Without a code, only WKT 2 can say how a datum relates to others.
        var needsWkt2 = code == 0 && !label.IsLocal;
        if (needsWkt2 || label.Epoch is not null)
        {
            Extend(withEpoch: label.Epoch is not null);
        }

        var found = database.Query(
            $"SELECT srs_id FROM {Table} WHERE {EpochSql} IS ?1 AND iif(?2 > 0, "
                + "upper(organization) = 'EPSG' AND organization_coordsys_id = ?2, definition = ?3 AND srs_name = ?4)",
            label.Epoch,
            code,
            wkt1,
            label.Name
        );
        if (found is [[long known], ..])
        {
            return (int)known;
        }

        var id = FreeId(wanted: label.Epoch is null ? code : 0);
        List<(string Name, object? Value)> cells =
        [
            ("srs_id", id),
            ("srs_name", label.Name),
            ("organization", code > 0 ? "EPSG" : "NONE"),
            ("organization_coordsys_id", code > 0 ? code : id),
            ("definition", wkt1),
        ];
        if (database.HasColumn(Table, Wkt2Column))
        {
            cells.Add((Wkt2Column, needsWkt2 ? label.Text(ExportFormat.Wkt) : Undefined));
        }

        if (label.Epoch is { } epoch)
        {
            cells.Add(("epoch", epoch));
        }

        var names = string.Join(", ", cells.Select(cell => cell.Name));
        var marks = string.Join(", ", cells.Select(_ => "?"));
        database.Run($"INSERT INTO {Table} ({names}) VALUES ({marks})", [.. cells.Select(cell => cell.Value)]);
        return id;
    }

    private static bool IsKnown(string code, Catalog catalog)
    {
        try
        {
            catalog.FindSystem(code);
            return true;
        }
        catch (RouteException)
        {
            return false;
        }
    }

    private int FreeId(int wanted)
    {
        var taken = database.Query($"SELECT srs_id FROM {Table}").Select(row => row[0] as long?).ToHashSet();
        return Enumerable.Range(FirstOwnId, taken.Count + 1).Prepend(wanted).First(id => id > 0 && !taken.Contains(id));
    }

    private void Extend(bool withEpoch)
    {
        const string Definition = "http://www.geopackage.org/spec/#extension_crs_wkt";
        if (!database.HasColumn(Table, Wkt2Column))
        {
            // SQLite adds a required column only with a default, and the standard allows none.
            const string Default = $" DEFAULT '{Undefined}'";
            database.RunScript(
                $"ALTER TABLE {Table} ADD COLUMN {Wkt2Column} TEXT NOT NULL{Default}; "
                    + $"UPDATE {Table} SET {Wkt2Column} = '{Undefined}'; PRAGMA writable_schema = ON"
            );
            database.Run("UPDATE sqlite_master SET sql = replace(sql, ?, '') WHERE name = ?", Default, Table);
            database.Run("PRAGMA writable_schema = RESET");

            // The row that every GeoPackage has for WGS 84 must be in WKT 2 too.
            var wgs84 = Exporter.Export(Catalog.BuiltIn, Catalog.BuiltIn.FindSystem("Wgs84"), ExportFormat.Wkt);
            database.Run($"UPDATE {Table} SET {Wkt2Column} = ? WHERE srs_id = 4326", wgs84.Text);
            CoreTables.Register(database, new("gpkg_crs_wkt", Definition), Table, Wkt2Column);
        }

        if (withEpoch && !database.HasColumn(Table, "epoch"))
        {
            const string Later = "gpkg_crs_wkt_1_1";
            database.Run($"ALTER TABLE {Table} ADD COLUMN epoch DOUBLE");
            database.Run("UPDATE gpkg_extensions SET extension_name = ? WHERE extension_name = 'gpkg_crs_wkt'", Later);
            CoreTables.Register(database, new(Later, Definition), Table, "epoch");
        }
    }
}
