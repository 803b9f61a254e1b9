namespace Datumsmith.Lanes;

/// <summary>Gathers lane by lane, for a width that is forced on a processor without it.</summary>
internal static class Emulated
{
    public static (T A, T B, T C, T D) Gather<T>(ref float table, Indexes<T> at)
        where T : struct, ILane<T>
    {
        (T A, T B, T C, T D) values = default;
        for (var lane = 0; lane < T.Count; lane++)
        {
            ValueIn(ref values.A, lane) = Unsafe.Add(ref table, at[lane]);
            ValueIn(ref values.B, lane) = Unsafe.Add(ref table, at[lane] + 1);
            ValueIn(ref values.C, lane) = Unsafe.Add(ref table, at[lane] + 2);
            ValueIn(ref values.D, lane) = Unsafe.Add(ref table, at[lane] + 3);
        }

        return values;
    }
}
