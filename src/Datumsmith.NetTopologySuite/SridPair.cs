using System.Collections.Concurrent;

namespace Datumsmith.NetTopologySuite;

/// <summary>The forms of two SRIDs.</summary>
internal readonly record struct SridPair(GeometryForm From, GeometryForm To)
{
    /// <summary>Only known SRIDs are kept, so the register bounds this.</summary>
    private static readonly ConcurrentDictionary<int, GeometryForm> Forms = [];

    public bool IsGeocentric => From.Kind == SystemKind.Geocentric || To.Kind == SystemKind.Geocentric;

    public static SridPair Of(int from, int to) =>
        from > 0
            ? new(FormOf(from), FormOf(to))
            : throw new ArgumentException($"The geometry has SRID {from}, so its system is unknown. Set its SRID.");

    /// <summary>A system may have several numbers, and a result gets the one that was asked for.</summary>
    public static GeometryForm FormOf(int srid) =>
        Forms.GetOrAdd(srid, static known => GeometryForm.Of(ReferenceSystem.FromSrid(known)) with { Srid = known });
}
