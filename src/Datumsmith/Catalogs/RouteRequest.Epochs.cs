namespace Datumsmith;

// The epochs have the runtime's own type, which the generator does not compile.
public sealed partial record RouteRequest
{
    /// <summary>
    /// When the coordinates were observed. The route may then depend on time, and uses this epoch in each call that gives
    /// no other. If it has no use for it, a notice says so.
    /// </summary>
    public CoordinateEpoch Epoch
    {
        get => SourceYear ?? default(CoordinateEpoch);
        init => SourceYear = YearOf(value);
    }

    /// <summary>The epoch that the results are wanted at. Any other than <see cref="Epoch"/> is refused.</summary>
    public CoordinateEpoch ToEpoch
    {
        get => TargetYear ?? default(CoordinateEpoch);
        init => TargetYear = YearOf(value);
    }

    private static double? YearOf(CoordinateEpoch epoch) =>
        double.IsNaN(epoch.DecimalYear) ? null : Epochs.Check(epoch.DecimalYear);
}
