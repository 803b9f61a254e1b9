namespace Datumsmith.Tests.Drawings;

/// <summary>Writes and reads drawings whose tags are given between spaces.</summary>
internal static class SmallDrawing
{
    /// <summary>Its origin is at 334000, 6252000 on MGA94. From it to that, a drawing grows by 1.25, and turns 30 degrees to the left.</summary>
    public const string Site = """
        version: 1
        namespace: Acme
        grids:
          - id: Site
            base: Mga94Zone56
            method: similarity
            scale-factor: 0.8
            rotation: 30 deg
            translation: [-2732201.9878912 m, -4197912.6595682 m]
        """;

    public static string Of(string entities, string header = "", string tables = "", string blocks = "") =>
        string.Concat(
            $"0 SECTION 2 HEADER {header} 0 ENDSEC 0 SECTION 2 TABLES {tables} 0 ENDSEC 0 SECTION 2 BLOCKS {blocks} 0 ENDSEC 0 SECTION 2 ENTITIES {entities} 0 ENDSEC 0 EOF"
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(word => word + "\r\n")
        );

    /// <summary>The numbers of some codes, each the first after the last tag that has a value.</summary>
    public static double[] After(string path, string value, params int[] codes)
    {
        var tags = File.ReadLines(path).Select(line => line.Trim()).Chunk(2).ToList();
        var start = tags.FindLastIndex(tag => tag[1] == value);
        return Array.ConvertAll(codes, code => double.Parse(tags.Skip(start + 1).First(tag => tag[0] == $"{code}")[1]));
    }
}
