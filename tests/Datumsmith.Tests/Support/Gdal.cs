using System.Text.RegularExpressions;

namespace Datumsmith.Tests;

/// <summary>A feature as ogrinfo prints it. The geometry is empty if it has none.</summary>
internal sealed record GdalFeature(Dictionary<string, string> Attributes, string Wkt)
{
    private const string Number = @"-?\d[\d.]*(e[-+]?\d+)?";

    /// <summary>Its kind, parts, rings and vertices, without their numbers.</summary>
    public string Structure => Regex.Replace(Wkt, Number, "n", RegexOptions.IgnoreCase);

    public double[] Numbers =>
        [.. Regex.Matches(Wkt, Number, RegexOptions.IgnoreCase).Select(number => double.Parse(number.Value))];
}

/// <summary>A layer as ogrinfo prints it. The summary has its extent, its system and its fields.</summary>
internal sealed record GdalLayer(string Name, string Summary, List<GdalFeature> Features)
{
    /// <summary>The EPSG code of the whole system, or zero.</summary>
    public int Code =>
        Regex.Match(Summary, @"\n    ID\[""EPSG"",(\d+)\]\]") is { Success: true } id
            ? int.Parse(id.Groups[1].Value)
            : 0;
}

/// <summary>GDAL's programs. A test that runs one is skipped without them.</summary>
internal static class Gdal
{
    /// <summary>The folder of a GDAL that has the Parquet driver, where the one on the path lacks it.</summary>
    private static readonly string WithParquet = Environment.GetEnvironmentVariable("DATUMSMITH_TEST_PARQUET_GDAL");

    public static string Run(string folder, string program, params string[] arguments)
    {
        Outside.Need(program);
        if (arguments.Any(argument => argument.EndsWith(".parquet", StringComparison.Ordinal)))
        {
            program = WithParquet is null ? program : Path.Combine(WithParquet, program);
            var formats = Shell.Run(folder, program, "--formats").Output;
            Skip.IfNot(formats.Contains("Parquet", StringComparison.Ordinal), "GDAL has no Parquet driver.");
        }

        return Shell.Run(folder, program, arguments).Succeeded().Output.ReplaceLineEndings("\n");
    }

    public static GdalLayer Read(string path, params string[] options) => Assert.Single(ReadAll(path, options));

    public static List<GdalLayer> ReadAll(string path, params string[] options)
    {
        var name = Path.GetExtension(path) switch
        {
            ".zip" => "/vsizip/" + path,
            ".gz" => "/vsigzip/" + path,
            _ => path,
        };
        var report = Run(Path.GetDirectoryName(path), "ogrinfo", ["-ro", "-al", "-nomd", .. options, name]);
        return [.. report.Split("\nLayer name: ").Skip(1).Select(LayerOf)];
    }

    /// <summary>Asserts the same features, with the same attributes and structure.</summary>
    public static void AssertSame(GdalLayer expected, GdalLayer actual, double tolerance)
    {
        Assert.NotEmpty(expected.Features);
        Assert.Equal(expected.Features.Count, actual.Features.Count);
        foreach (var (theirs, ours) in expected.Features.Zip(actual.Features))
        {
            Assert.Equal(theirs.Attributes, ours.Attributes);
            Assert.Equal(theirs.Structure, ours.Structure);
            ours.Numbers.Near(tolerance, theirs.Numbers);
        }
    }

    private static GdalLayer LayerOf(string report)
    {
        var parts = report.Split("\nOGRFeature(");
        return new(parts[0].Split('\n')[0], parts[0], [.. parts.Skip(1).Select(FeatureOf)]);
    }

    /// <summary>A shapefile's reals are printed with all the decimals of their field.</summary>
    private static string ValueOf(string text) => Regex.IsMatch(text, @"^-?\d+\.\d+$") ? $"{double.Parse(text)}" : text;

    private static GdalFeature FeatureOf(string report) =>
        new(
            Regex
                .Matches(report, @"\n  (.+?) \([\w()]+\) = (.*)")
                .Where(field => field.Groups[2].Value != "(null)")
                .ToDictionary(field => field.Groups[1].Value, field => ValueOf(field.Groups[2].Value)),
            Regex.Match(report, @"\n  ([A-Z ]+(\([^=\n]*|EMPTY))(\n|$)").Groups[1].Value
        );
}
