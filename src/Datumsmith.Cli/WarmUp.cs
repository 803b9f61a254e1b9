namespace Datumsmith.Cli;

/// <summary>
/// Has another core build the catalog and try the route, while this one reads the arguments and the file. Its results are
/// thrown away. What stays is the loaded code and the decoded part of the register, which are most of a short run.
/// </summary>
internal static class WarmUp
{
    /// <summary>A file of so many bytes goes through lanes, whose code is compiled on first use.</summary>
    private const long LargeInput = 1 << 16;

    public static void Start(string[] arguments) => new Thread(() => Run(arguments)) { IsBackground = true }.Start();

    private static void Run(string[] arguments)
    {
        var catalog = Catalog.BuiltIn;
        if (Environment.ProcessorCount == 1 || After("--to", arguments) is not { } to)
        {
            return;
        }

        try
        {
            var route =
                After("--from", arguments) is { } from ? catalog.FindRoute(from, to)
                : LabelOfShapefile(arguments) is { } label
                    ? catalog.FindRoute(ReferenceSystem.Parse(label), catalog.FindSystem(to))
                : null;
            if (route is null)
            {
                return;
            }

            var isLarge = Array.Exists(
                arguments,
                argument => File.Exists(argument) && new FileInfo(argument).Length > LargeInput
            );
            if (isLarge)
            {
                CompileLanes(route);
            }

            GC.KeepAlive(route.Area is { } area ? route.NoticesAt(Middle(area)) : route.Notices);
        }
        catch (Exception)
        {
            // The command reports whatever is wrong, and also takes names that the built-in catalog does not.
        }
    }

    /// <summary>A pipe has no length, and must be left for the command to read.</summary>
    private static string? LabelOfShapefile(string[] arguments) =>
        Array.Find(arguments, argument => argument.EndsWith(".shp", StringComparison.Ordinal)) is { } shapefile
        && new FileInfo(Path.ChangeExtension(shapefile, ".prj")) is { Exists: true, Length: > 0 and < LargeInput } label
            ? File.ReadAllText(label.FullName)
            : null;

    /// <summary>The points are NaN, so no surface reads any rows.</summary>
    private static void CompileLanes(Route route)
    {
        const int Points = 64;
        const double AnyEpoch = 2000;
        var values = new double[3 * Points];
        Array.Fill(values, double.NaN);
        route.Transform(values.AsSpan(0, Points), values.AsSpan(Points, Points), values.AsSpan(2 * Points), AnyEpoch);
    }

    private static string? After(string option, string[] arguments) =>
        Array.IndexOf(arguments, option) is var index and >= 0 ? arguments.ElementAtOrDefault(index + 1) : null;

    private static Area Middle(Area area)
    {
        var latitude = (area.South + area.North) / 2;
        var longitude = Math.IEEERemainder(area.West + (area.Width / 2), 360);
        return new(latitude, latitude, longitude, longitude);
    }
}
