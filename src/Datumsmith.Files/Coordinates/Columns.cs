namespace Datumsmith.Files.Coordinates;

/// <summary>The coordinates of neighbouring points that share a route, laid out as the route takes them.</summary>
internal readonly ref struct Columns(Span<double> first, Span<double> second, Span<double> third)
{
    /// <summary>
    /// Fewer points than this go one at a time, which spares a short file the wait for vector code to compile.
    /// </summary>
    public const int FewestForLanes = 24;

    public Span<double> First { get; } = first;

    public Span<double> Second { get; } = second;

    public Span<double> Third { get; } = third;

    public void Transform(Route route, double epoch)
    {
        if (First.Length >= FewestForLanes)
        {
            route.Transform(First, Second, Third, epoch);
            return;
        }

        for (var i = 0; i < First.Length; i++)
        {
            route.TryTransform(ref First[i], ref Second[i], ref Third[i], epoch);
        }
    }

    /// <summary>The same with an epoch for each point.</summary>
    public void Transform(Route route, ReadOnlySpan<double> epochs)
    {
        if (First.Length >= FewestForLanes)
        {
            route.TransformInto(First, Second, Third, First, Second, Third, epochs);
            return;
        }

        for (var i = 0; i < First.Length; i++)
        {
            route.TryTransform(ref First[i], ref Second[i], ref Third[i], epochs[i]);
        }
    }
}
