using System.Runtime.CompilerServices;
using Datumsmith.GeoTiff;
using Datumsmith.Surfaces;

namespace Datumsmith.Tests;

/// <summary>Data and programs from outside the project. A test that asks for one that is missing is skipped.</summary>
internal static class Outside
{
    [ModuleInitializer]
    public static void Initialize()
    {
        GeoTiffSurfaces.Register();
        SurfaceStore.Default.AddFolder(Path.Combine(Places.Data, "surfaces"));
    }

    public static string Data(string name)
    {
        var path = Path.Combine(Places.Data, name);
        Skip.IfNot(Path.Exists(path), $"The test data {name} is missing. Set DATUMSMITH_TEST_DATA.");
        return path;
    }

    /// <summary>The rows of a plain CSV file, without its header.</summary>
    public static string[][] Rows(string name) =>
        [.. File.ReadLines(Data(name)).Skip(1).Select(line => line.Split(','))];

    public static void NeedProj() => Skip.IfNot(Proj.IsInstalled, "PROJ is not installed.");

    public static void Need(string program) => Skip.IfNot(Shell.Has(program), $"{program} is not installed.");
}
