namespace Datumsmith.Lanes;

/// <summary>
/// The lanes that a formula has refused. The others carry on as if each were alone, and a formula gives up only when
/// none is left. For a single point, that is an ordinary range check.
/// </summary>
internal struct Guard<T>
    where T : struct, ILane<T>
{
    /// <summary>A bit for each lane.</summary>
    public int Refused;

    public static int AllLanes
    {
        [MethodImpl(Inline)]
        get => -1 >>> (32 - T.Count);
    }

    public readonly int Accepted => AllLanes & ~Refused;

    /// <summary>Refuses the lanes where |a| is above the limit, or is NaN. False if none is left.</summary>
    [MethodImpl(Inline)]
    public bool Within(T a, T limit) => Refuse(T.Outside(a, limit));

    /// <summary>False if no lane is left.</summary>
    [MethodImpl(Inline)]
    public bool Refuse(int lanes)
    {
        Refused |= lanes;
        return Refused != AllLanes;
    }

    /// <summary>A formula's status, once the lanes whose results are not finite have been refused too.</summary>
    [MethodImpl(Inline)]
    public PointStatus Check(PointStatus status, in Point<T> result) =>
        status != PointStatus.Ok || Within(result.First + result.Second + result.Third, double.MaxValue)
            ? status
            : PointStatus.OutsideDomain;

    /// <summary>
    /// Whether an iteration may stop: every lane's change is within the limit, or the lane is refused. A lane that has
    /// settled must stand still while the others go on, or its result would depend on them.
    /// </summary>
    [MethodImpl(Inline)]
    public bool HasSettled(T change, T limit)
    {
        Refused |= T.Outside(change, double.MaxValue);
        return (T.Outside(change, limit) & ~Refused) == 0;
    }
}
