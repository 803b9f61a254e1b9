namespace Datumsmith.Cli;

/// <summary>
/// Has another core build the catalog and try the route, while this one reads the arguments and the file. Its results are
/// thrown away. What stays is the loaded code and the decoded part of the register, which are most of a short run.
/// </summary>
internal static class WarmUp
{
    public static void Start(string[] arguments) => new Thread(() => Run(arguments)) { IsBackground = true }.Start();

    private static void Run(string[] arguments)
    {
        var catalog = Catalog.BuiltIn;
        if (
            Environment.ProcessorCount == 1
            || After("--from", arguments) is not { } from
            || After("--to", arguments) is not { } to
        )
        {
            return;
        }

        try
        {
            var route = catalog.FindRoute(from, to);
            GC.KeepAlive(route.Area is { } area ? route.NoticesAt(Middle(area)) : route.Notices);
        }
        catch (Exception)
        {
            // The command reports whatever is wrong, and also takes names that the built-in catalog does not.
        }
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
