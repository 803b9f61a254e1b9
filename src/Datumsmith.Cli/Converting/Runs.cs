namespace Datumsmith.Cli.Converting;

/// <summary>Transforms neighbouring rows that share a route.</summary>
internal static class Runs
{
    /// <summary>Fewer points than this go one at a time, which spares a short file the wait for vector code to compile.</summary>
    public const int FewestForLanes = 24;

    public static void Transform(Route route, Span<double> first, Span<double> second, Span<double> third, double epoch)
    {
        if (first.Length >= FewestForLanes)
        {
            route.Transform(first, second, third, epoch);
            return;
        }

        for (var i = 0; i < first.Length; i++)
        {
            route.TryTransform(ref first[i], ref second[i], ref third[i], epoch);
        }
    }
}
