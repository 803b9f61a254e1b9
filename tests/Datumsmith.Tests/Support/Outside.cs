using System.Runtime.CompilerServices;
using Datumsmith.GeoTiff;

namespace Datumsmith.Tests;

/// <summary>
/// Data and programs from outside the project. A test that asks for one that is missing is skipped. Nothing else knows
/// where the data is.
/// </summary>
internal static class Outside
{
    private static readonly string Folder = Path.GetFullPath(
        Environment.GetEnvironmentVariable("DATUMSMITH_TEST_DATA") ?? Path.Combine(Places.Root, "../shared/data")
    );

    private static readonly AsyncLocal<bool> HasAsked = new();

    [ModuleInitializer]
    public static void Initialize()
    {
        GeoTiffSurfaces.Register();

        // A crash must not pass for a refusal.
        Environment.SetEnvironmentVariable("DATUMSMITH_TRACE", "1");
    }

    public static string Data(string name)
    {
        var path = Path.Combine(Folder, name);
        Skip.IfNot(Path.Exists(path), $"The test data {name} is missing. Set DATUMSMITH_TEST_DATA.");
        HasAsked.Value = true;
        return path;
    }

    /// <summary>The rows of a plain CSV file, without its header.</summary>
    public static string[][] Rows(string name) =>
        [.. File.ReadLines(Data(name)).Skip(1).Select(line => line.Split(','))];

    /// <summary>The folder of every agency's file that PROJ distributes, which is conda-forge's proj-data.</summary>
    public static string AllSurfaces()
    {
        var folder = Environment.GetEnvironmentVariable("DATUMSMITH_TEST_PROJ_DATA");
        Skip.IfNot(Directory.Exists(folder), "The agencies' files are missing. Set DATUMSMITH_TEST_PROJ_DATA.");
        return folder;
    }

    /// <summary>
    /// The path of one of the data's surfaces. Null unless the running test has asked for outside data.
    /// </summary>
    public static string SurfaceIfAsked(string name) =>
        HasAsked.Value && Path.Combine(Folder, "surfaces", name) is var path && File.Exists(path) ? path : null;

    /// <summary>How psql reaches a PostgreSQL server of the tests' own, which can create the PostGIS extension.</summary>
    public static string PostGis()
    {
        var connection = Environment.GetEnvironmentVariable("DATUMSMITH_TEST_POSTGIS");
        Skip.If(connection is null, "No PostGIS is running. Set DATUMSMITH_TEST_POSTGIS.");
        return connection;
    }

    /// <summary>A program of the conda-forge environment that has PDAL, and Python with laspy.</summary>
    public static string CloudTool(string name) => ToolIn("DATUMSMITH_TEST_CLOUD_TOOLS", "PDAL and laspy are", name);

    /// <summary>A program of the conda-forge environment that has PySpark.</summary>
    public static string SparkTool(string name) => ToolIn("DATUMSMITH_TEST_SPARK", "Spark is", name);

    public static void NeedProj() => Skip.IfNot(Proj.IsInstalled, "PROJ is not installed.");

    public static void Need(string program) => Skip.IfNot(Shell.Has(program), $"{program} is not installed.");

    private static string ToolIn(string variable, string what, string name)
    {
        var folder = Environment.GetEnvironmentVariable(variable);
        Skip.IfNot(Directory.Exists(folder), $"{what} missing. Set {variable}.");
        return Path.Combine(folder, name);
    }
}
