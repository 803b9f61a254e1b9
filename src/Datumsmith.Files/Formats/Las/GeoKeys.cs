using System.Runtime.InteropServices;

namespace Datumsmith.Files.Formats.Las;

/// <summary>The GeoTIFF keys of a cloud, by their numbers in OGC GeoTIFF 1.1.</summary>
internal sealed class GeoKeys
{
    public const int DirectoryId = 34735;
    public const int ModelType = 1024;
    public const int Geographic = 2048;
    public const int Projected = 3072;
    public const int LinearUnit = 3076;
    public const int Vertical = 4096;
    public const int VerticalUnit = 4099;
    public const int UserDefined = 32767;

    private const int DoublesId = 34736;

    private static readonly Dictionary<int, double> Units = new()
    {
        [9001] = 1,
        [9002] = Feet.International,
        [9003] = Feet.UsSurvey,
    };

    private readonly Dictionary<int, double> _values = [];

    public GeoKeys(IEnumerable<LasRecord> records)
    {
        byte[] BodyOf(int id) =>
            records.FirstOrDefault(record => record.User == LasRecord.ProjectionUser && record.Id == id)?.Body ?? [];

        // After a header of four numbers, each key has four: its number, where its value is, a count, and the value or
        // its index.
        var directory = MemoryMarshal.Cast<byte, ushort>(BodyOf(DirectoryId));
        var doubles = MemoryMarshal.Cast<byte, double>(BodyOf(DoublesId));
        for (var i = 4; i + 3 < directory.Length; i += 4)
        {
            var (key, place, value) = (directory[i], directory[i + 1], directory[i + 3]);
            if (place == 0 ? value != 0 : place == DoublesId && value < doubles.Length)
            {
                _values[key] = place == 0 ? value : doubles[value];
            }
        }
    }

    /// <summary>The code of a unit, if it has one.</summary>
    public static int? CodeOfUnit(double metres) =>
        Units.Where(unit => Math.Abs(unit.Value - metres) < 1e-12).Select(unit => (int?)unit.Key).FirstOrDefault();

    /// <summary>The body of a directory of keys that each have a code. One without is left out.</summary>
    public static byte[] Directory(params IEnumerable<(int Key, int? Code)> keys)
    {
        var entries = keys.Where(each => each.Code is not null)
            .SelectMany(each => new[] { each.Key, 0, 1, each.Code!.Value })
            .ToList();
        ushort[] numbers = [1, 1, 0, (ushort)(entries.Count / 4), .. entries.Select(number => (ushort)number)];
        return [.. MemoryMarshal.AsBytes<ushort>(numbers)];
    }

    public bool Has(int key) => _values.ContainsKey(key);

    /// <summary>The value of the first of these keys that is there.</summary>
    public double? Number(params int[] keys) => keys.Where(Has).Select(key => (double?)_values[key]).FirstOrDefault();

    /// <summary>Null if the key is missing, or says that further keys define the thing.</summary>
    public int? Code(int key) => Number(key) is { } code and not UserDefined ? (int)code : null;

    /// <summary>The size of a unit in metres, or null if the key is missing.</summary>
    public double? Unit(int key) =>
        Code(key) is not { } code ? (key == LinearUnit && Has(key) ? Number(LinearUnit + 1) : null)
        : Units.TryGetValue(code, out var metres) ? metres
        : throw new FileException($"key {key} has the unit {code}, which is not supported.");
}
