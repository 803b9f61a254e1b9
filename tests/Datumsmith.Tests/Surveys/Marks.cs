namespace Datumsmith.Tests.Surveys;

/// <summary>Some marks in Sydney, as several jobs would have them.</summary>
internal static class Marks
{
    public const string Mga94 = """
        Point,Easting,Northing,RL
        PM101,334368.634,6250948.345,25.310
        PM102,334901.220,6251320.118,31.872
        SS7,335420.905,6250411.660,12.005
        T5,333980.100,6250100.250,48.220

        """;

    /// <summary>By PROJ: cs2cs EPSG:28356 EPSG:7856.</summary>
    public const string Mga2020 = """
        Point,Easting,Northing,RL
        PM101,334369.1118,6250949.7603,25.310
        PM102,334901.6979,6251321.5332,31.872
        SS7,335421.3827,6250413.0751,12.005
        T5,333980.5776,6250101.6653,48.220

        """;

    /// <summary>The same table with each point's numbers changed.</summary>
    public static string Changed(string table, Func<double, double, double, (double, double, double)> change)
    {
        var lines = table.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var rows = lines
            .Skip(1)
            .Select(line => line.Split(','))
            .Select(cells =>
            {
                var (east, north, up) = change(double.Parse(cells[1]), double.Parse(cells[2]), double.Parse(cells[3]));
                return $"{cells[0]},{east:F4},{north:F4},{up:F4}\n";
            });
        return $"{lines[0]}\n{string.Concat(rows)}";
    }
}
