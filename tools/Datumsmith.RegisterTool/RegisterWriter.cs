using Datumsmith.Interchange.Importing;
using nietras.SeparatedValues;

namespace Datumsmith.RegisterTool;

/// <summary>Turns proj.db into the text of definitions/register. CONTRIBUTING.md says when to run it.</summary>
internal static class RegisterWriter
{
    /// <param name="databasePath">PROJ's proj.db.</param>
    /// <param name="checksumsPath">A CSV file with the name and the sha256 of each file on PROJ's CDN.</param>
    /// <param name="folder">Where the tables go. The ids, default routes and judgements that it has are kept.</param>
    public static void Write(string databasePath, string checksumsPath, string folder)
    {
        using var database = new ProjDatabase(databasePath);
        var released = Tables.Read(folder);
        var tables = new Tables();
        var source = new Source(database, tables, [.. released.Judgements.SelectMany(judgements => judgements)]);
        var systems = new SystemTables(source, tables, new IdList(released));
        systems.Write();
        var checksums = Checksums(checksumsPath);
        WriteFiles(source, tables, checksums);
        new TransformationTable(source, tables, systems, new MethodChoice(source, checksums)).Write();
        new DisagreementTable(tables).Write();
        new DefaultTable(tables, released).Write();
        tables.Save(folder);
    }

    private static int Main(string[] arguments)
    {
        if (arguments is not [var database, var checksums, var folder])
        {
            Console.Error.WriteLine("Give three paths: proj.db, surface-files.csv and the register's folder.");
            return 2;
        }

        Write(database, checksums, folder);
        return 0;
    }

    /// <summary>Each name that a definition may give a published file: PROJ's, its old one, or the agency's.</summary>
    private static void WriteFiles(Source source, Tables tables, Dictionary<string, string> checksums)
    {
        var copies = source
            .Query(
                "SELECT * FROM grid_alternatives WHERE original_grid_name NOT LIKE 'NOT-YET%' ORDER BY "
                    + "original_grid_name"
            )
            .FindAll(copy => checksums.ContainsKey(copy.Text("proj_grid_name")!));
        var names = checksums
            .Keys.Select(name => (Name: (string?)name, Published: name, IsReversed: false))
            .Concat(
                copies.Select(copy =>
                    (Name: copy.Text("old_proj_grid_name"), Published: copy.Text("proj_grid_name")!, IsReversed: false)
                )
            )
            .Concat(
                copies.Select(copy =>
                    (
                        Name: copy.Text("original_grid_name"),
                        Published: copy.Text("proj_grid_name")!,
                        IsReversed: copy.Number("inverse_direction") == 1
                    )
                )
            );
        foreach (
            var (name, published, isReversed) in names
                .Where(each => each.Name is not null)
                .DistinctBy(each => each.Name)
        )
        {
            var isOwn = name == published;
            tables.Add("files", name, published, isOwn ? checksums[published] : null, isReversed ? "reversed" : null);
        }
    }

    private static Dictionary<string, string> Checksums(string path)
    {
        using var reader = Sep.Reader(options => options with { Unescape = true }).FromFile(path);
        return reader
            .Enumerate(row => KeyValuePair.Create(row["name"].ToString(), row["sha256"].ToString()))
            .ToDictionary();
    }
}
