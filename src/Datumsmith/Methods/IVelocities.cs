namespace Datumsmith.Methods;

/// <summary>The ground's velocities over some area, in metres a year.</summary>
internal interface IVelocities
{
    /// <summary>Whether they are east, north and up. Otherwise they are along X, Y and Z.</summary>
    static abstract bool AreLocal { get; }

    /// <summary>At a latitude and a longitude.</summary>
    PointStatus At<T>(in Point<T> place, out Point<T> velocity, ref Guard<T> guard)
        where T : struct, ILane<T>;

    /// <summary>The same for some of a run's places. Returns those of them that have none.</summary>
    ulong At<T>(in Block places, ulong wanted, in Block velocities)
        where T : struct, ILane<T>;
}
