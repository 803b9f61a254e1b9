using System.Runtime.CompilerServices;
using Datumsmith.Surfaces;

namespace Datumsmith.Tests;

/// <summary>
/// Lets the default store find an outside surface only for a test that has made the call that skips. A test that forgets
/// it fails on every machine, and not only on one without the data.
/// </summary>
internal static class SurfaceGate
{
    [ModuleInitializer]
    public static void Close()
    {
        SurfaceStore.SearchesProjFolders = false;
        SurfaceStore.Default.Add(name => Outside.SurfaceIfAsked(name) is { } path ? new SurfaceSource(path) : null);
    }
}
