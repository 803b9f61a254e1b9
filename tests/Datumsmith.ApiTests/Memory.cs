namespace Datumsmith.ApiTests;

internal static class Memory
{
    /// <summary>The bytes that some work allocates once it has set itself up.</summary>
    public static long Allocated(Action work)
    {
        work();
        var before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
