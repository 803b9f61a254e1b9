using System.IO.Compression;
using System.Text;

namespace Datumsmith.Registry;

/// <summary>The tables of definitions/register, as text. docs/register.md describes their columns.</summary>
internal sealed class Register(Func<Dictionary<string, RegisterTable>> load)
{
    private readonly Lazy<Dictionary<string, RegisterTable>> _tables = new(load);
    private ILookup<string, Judgement>? _judgements;

    public RegisterTable Areas => this["areas"];

    public RegisterTable Compounds => this["compounds"];

    public RegisterTable Datums => this["datums"];

    public RegisterTable Defaults => this["defaults"];

    public RegisterTable Disagreements => this["disagreements"];

    public RegisterTable Ellipsoids => this["ellipsoids"];

    public RegisterTable Files => this["files"];

    public RegisterTable Forms => this["forms"];

    public RegisterTable Grids => this["grids"];

    public ILookup<string, Judgement> Judgements => _judgements ??= Judgement.Read(this["judgements"]);

    public RegisterTable Links => this["links"];

    public RegisterTable Motions => this["motions"];

    public RegisterTable Transformations => this["transformations"];

    public RegisterTable Verticals => this["verticals"];

    private RegisterTable this[string name] => _tables.Value[name];

    /// <summary>
    /// From what generator/PackRegister.targets writes. A table's first line has its name and its columns. Each further
    /// line has a block's first key and its deflated text in base 64. An empty line ends the table.
    /// </summary>
    public static Register Unpack(Func<byte[]> read) => new(() => ReadTables(read()));

    public string SourceOf(string key)
    {
        var sources = this["sources"];
        return (sources.Find(key.Split(':')[0]) ?? sources.Find("EPSG")!).Name;
    }

    public Area? AreaOf(RegisterRow row) =>
        row["area"].Length > 0 && Areas.Find(row["area"]) is { } area ? ToArea(area) : null;

    public static Area ToArea(RegisterRow area) =>
        new(
            area.Number("south") ?? 0,
            area.Number("north") ?? 0,
            area.Number("west") ?? 0,
            area.Number("east") ?? 0,
            area.Name
        );

    public Ellipsoid EllipsoidOf(RegisterRow datum)
    {
        var shape = Ellipsoids.Find(datum["ellipsoid"])!;
        return new(shape.Number("semi-major-axis") ?? 0, shape.Number("inverse-flattening") ?? 0);
    }

    private static Dictionary<string, RegisterTable> ReadTables(byte[] packed)
    {
        Dictionary<string, RegisterTable> tables = [];
        List<RegisterBlock>? blocks = null;
        for (var start = 0; start < packed.Length; )
        {
            var end = Array.IndexOf(packed, (byte)'\n', start);
            if (end == start)
            {
                blocks = null;
            }
            else
            {
                var rest = Array.IndexOf(packed, (byte)'\t', start) + 1;
                var name = Encoding.UTF8.GetString(packed, start, rest - 1 - start);
                string Rest() => Encoding.UTF8.GetString(packed, rest, end - rest);

                if (blocks is null)
                {
                    blocks = [];
                    tables[name] = new(Rest().Split('\t'), blocks);
                }
                else
                {
                    blocks.Add(new(name, new(() => Inflate(Rest()))));
                }
            }

            start = end + 1;
        }

        return tables;
    }

    private static string[] Inflate(string base64)
    {
        using var deflated = new MemoryStream(Convert.FromBase64String(base64));
        using var reader = new StreamReader(new DeflateStream(deflated, CompressionMode.Decompress));
        return reader.ReadToEnd().Split(['\n'], StringSplitOptions.RemoveEmptyEntries);
    }
}
