using Datumsmith.Registry;

namespace Datumsmith.RegisterTool;

/// <summary>The register's tables while they are being written.</summary>
internal sealed class Tables
{
    private static readonly Dictionary<string, string> Headers = new()
    {
        ["areas"] = "code south north west east name",
        ["compounds"] = "code name horizontal vertical area replacement aliases",
        ["datums"] =
            "code id name datum-name ellipsoid prime-meridian 3d geocentric area traits replacement aliases "
            + "datum-aliases year epoch frame",
        ["defaults"] = "from to chain",
        ["disagreements"] = "code rivals verdict",
        ["ellipsoids"] = "code name semi-major-axis inverse-flattening body",
        ["files"] = "name published sha256 direction",
        ["forms"] = "code name kind datum replacement traits",
        ["grids"] = "code id name datum steps unit axes area replacement aliases note use",
        ["judgements"] = "code kind values text source",
        ["links"] = "system transformations grids",
        ["motions"] = "code name",
        ["sources"] = "authority name",
        ["transformations"] =
            "code name from to accuracy area steps parts positions superseded replacement note time-specific aliases",
        ["verticals"] = "code id name datum-name base unit axis area replacement aliases datum-aliases",
    };

    private static readonly Comparer<string> KeyOrder = Comparer<string>.Create(RegisterKey.Compare);

    private readonly Dictionary<string, List<string[]>> _rows = Headers.Keys.ToDictionary(
        name => name,
        _ => new List<string[]>()
    );

    /// <summary>A file that is missing is an empty table.</summary>
    public static Register Read(string folder) =>
        new(() =>
            Headers.Keys.ToDictionary(
                name => name,
                name =>
                    AsTable(
                        File.Exists(PathOf(folder, name)) ? File.ReadAllLines(PathOf(folder, name)) : [HeaderOf(name)]
                    )
            )
        );

    /// <summary>The cells are in the order of the table's header. Null is an empty cell.</summary>
    public void Add(string table, params object?[] cells)
    {
        static string Text(object? cell) =>
            cell is double number
                ? NumberText.Exact(number)
                : string.Join(' ', $"{cell}".Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

        _rows[table].Add(Array.ConvertAll(cells, Text));
    }

    /// <summary>The tables as they stand now.</summary>
    public Register Snapshot()
    {
        var tables = Headers.Keys.ToDictionary(name => name, name => AsTable(Lines(name)));
        return new(() => tables);
    }

    public void Save(string folder)
    {
        Directory.CreateDirectory(folder);
        foreach (var name in Headers.Keys)
        {
            File.WriteAllText(PathOf(folder, name), string.Join('\n', Lines(name)) + "\n");
        }
    }

    private static string HeaderOf(string name) => Headers[name].Replace(' ', '\t');

    private static string PathOf(string folder, string name) => Path.Combine(folder, name + ".tsv");

    /// <summary>A block for each run of keys, so that a look-up reads little.</summary>
    private static RegisterTable AsTable(string[] lines)
    {
        const int KeysInBlock = 64;
        var blocks = lines
            .Skip(1)
            .GroupBy(line => line.Split('\t')[0])
            .Chunk(KeysInBlock)
            .Select(keys => new RegisterBlock(keys[0].Key, new(keys.SelectMany(rows => rows).ToArray())));
        return new(lines[0].Split('\t'), [.. blocks]);
    }

    private string[] Lines(string name) =>
        [
            HeaderOf(name),
            .. _rows[name]
                .OrderBy(row => row[0], KeyOrder)
                .ThenBy(row => row[1], KeyOrder)
                .Select(row => string.Join('\t', row).TrimEnd('\t')),
        ];
}
