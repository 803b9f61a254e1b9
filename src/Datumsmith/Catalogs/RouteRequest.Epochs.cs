namespace Datumsmith;

// The epochs have the runtime's own type, which the generator does not compile.
public sealed partial record RouteRequest
{
    /// <summary>
    /// When the coordinates were observed. The route may then depend on time, and uses this epoch in each call that
    /// gives no other. If it has no use for it, a notice says so.
    /// </summary>
    public CoordinateEpoch Epoch
    {
        get => IsSourcePublished ? CoordinateEpoch.Published : SourceYear ?? default(CoordinateEpoch);
        init => (SourceYear, IsSourcePublished) = (YearOf(value), value.IsPublished);
    }

    /// <summary>
    /// The epoch that the results are wanted at, which may be <see cref="CoordinateEpoch.Published"/>. The route then
    /// moves the points with the ground. Without an <see cref="Epoch"/>, those on a fixed datum start at its published
    /// one.
    /// </summary>
    public CoordinateEpoch ToEpoch
    {
        get => IsTargetPublished ? CoordinateEpoch.Published : TargetYear ?? default(CoordinateEpoch);
        init => (TargetYear, IsTargetPublished) = (YearOf(value), value.IsPublished);
    }

    private static double? YearOf(CoordinateEpoch epoch) =>
        double.IsNaN(epoch.DecimalYear) ? null : Epochs.Check(epoch.DecimalYear);
}
