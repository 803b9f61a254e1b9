namespace Datumsmith.Benchmarks;

/// <summary>Where the newest PROJ and GDAL are. Without conda-forge's, the system's own are used.</summary>
internal static class Peers
{
    private const string Preload = "LD_PRELOAD";

    /// <summary>The folder of every agency's file, in an environment that has PROJ too. Null if there is none.</summary>
    public static string ProjData { get; } = Environment.GetEnvironmentVariable("DATUMSMITH_TEST_PROJ_DATA");

    public static string Cs2cs { get; } = BesideProjData("bin/cs2cs") ?? "cs2cs";

    /// <summary>The start of a command for bash. Each GDAL needs the database of its own PROJ.</summary>
    public static string Ogr2ogr { get; } =
        Environment.GetEnvironmentVariable("DATUMSMITH_TEST_PARQUET_GDAL") is { } folder
            ? $"env PROJ_DATA='{folder}/../share/proj' '{folder}/ogr2ogr'"
            : "ogr2ogr";

    /// <summary>Whether this process has to start another to get that PROJ.</summary>
    public static bool NeedOwnProcess =>
        Library is not null && Environment.GetEnvironmentVariable(Proj.LibraryVariable) is null;

    private static string Library => BesideProjData("lib/libproj.so");

    /// <summary>That PROJ needs its own C++ library, which must be loaded before the runtime loads the system's.</summary>
    public static void Prepare(IDictionary<string, string> environment)
    {
        if (Library is not null)
        {
            environment[Proj.LibraryVariable] = Library;
            environment[Preload] = BesideProjData("lib/libstdc++.so.6");
        }
    }

    /// <summary>Keeps that library from the programs that are timed whole.</summary>
    public static void StopPreloading() => Environment.SetEnvironmentVariable(Preload, null);

    private static string BesideProjData(string path) =>
        ProjData is not null && Path.GetFullPath($"{ProjData}/../../{path}") is var whole && File.Exists(whole)
            ? whole
            : null;
}
