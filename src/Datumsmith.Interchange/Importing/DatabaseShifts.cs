using Datumsmith.Importing;

namespace Datumsmith.Interchange.Importing;

/// <summary>Reads from proj.db the transformations between a datum and the datums in the catalog.</summary>
internal sealed class DatabaseShifts(ProjDatabase database, Catalog catalog)
{
    private readonly DatabaseParameters _parameters = new(database);

    /// <summary>A transformation whose method we lack is named in the notes.</summary>
    public List<ForeignShift> Read(Key datum, List<string> notes)
    {
        List<ForeignShift> shifts = [];
        foreach (var table in DatabaseParameters.Tables)
        {
            foreach (var row in database.Query(Query(table), datum))
            {
                var leaves = row.Number("leaves") == 1;
                var otherEnd = row.Link(leaves ? "target_crs" : "source_crs");
                if (catalog.Find<DatumDefinition>(otherEnd.ToString()) is not { } other)
                {
                    continue;
                }

                if (Call(row) is not { } call)
                {
                    notes.Add(
                        $"{row.Key}, {row.Name}, is left out: the method '{row.Text("method_name")}' is not supported."
                    );
                    continue;
                }

                shifts.Add(
                    new(other.Id, call, FromCatalog: !leaves)
                    {
                        Name = row.Name,
                        Epsg = row.Key.Epsg,
                        Accuracy = row.Number("accuracy"),
                        Area = database.AreaOf(table, row.Key),
                        IsSuperseded = row.Number("superseded") == 1,
                    }
                );
            }
        }

        return shifts;
    }

    /// <summary>
    /// A datum's family is its own geographic systems, and those that differ from them only in their prime meridian
    /// (method 9601).
    /// </summary>
    private static string Query(string table) =>
        $"""
            WITH own(authority, code) AS (
                SELECT auth_name, code FROM geodetic_crs WHERE datum_auth_name = $authority AND datum_code = $code),
            family(authority, code) AS (
                SELECT * FROM own
                UNION SELECT target_crs_auth_name, target_crs_code FROM other_transformation
                WHERE method_code = 9601 AND (source_crs_auth_name, source_crs_code) IN own)
            SELECT t.*,
                (source_crs_auth_name, source_crs_code) IN family AS leaves,
                EXISTS (
                    SELECT 1 FROM supersession WHERE superseded_table_name = '{table}'
                    AND superseded_auth_name = t.auth_name AND superseded_code = t.code) AS superseded
            FROM {table} t
            WHERE NOT deprecated AND auth_name = 'EPSG'
                AND ((source_crs_auth_name, source_crs_code) IN family
                    OR (target_crs_auth_name, target_crs_code) IN family)
            ORDER BY code
            """;

    private MethodCall? Call(Row row)
    {
        if (ForeignShiftMethod.WithCode(row.Link("method").Epsg) is not { } method)
        {
            return null;
        }

        return method.NeedsFile ? Surface(row, method) : method.Call(parameter => _parameters.Value(row, parameter));
    }

    /// <summary>PROJ's copy where there is one, and otherwise the agency's own file if we can read that.</summary>
    private MethodCall? Surface(Row row, ForeignShiftMethod method)
    {
        var name = row.Text("grid_name")!;
        var copy = _parameters.CopyOfFile(row);
        var file = copy?.Text("proj_grid_name") ?? (method.Form.ReadsAgencyFile ? name : null);
        if (file is null)
        {
            return null;
        }

        return method.Method.Call(file) with
        {
            Inverse = copy?.Number("inverse_direction") == 1,
        };
    }
}
