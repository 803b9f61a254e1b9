using System.Text.RegularExpressions;

namespace Datumsmith.Tests.Releases;

/// <summary>
/// Each folder here was recorded with the release that it is named after. It is never recorded again: a line changes
/// only when a result that it holds is found to be wrong.
/// </summary>
internal static partial class Release
{
    private static readonly string Root = Path.Combine(Places.Root, "tests/Datumsmith.Tests/Releases");

    public static TheoryData<string> Versions => [.. Directory.GetDirectories(Root).Select(Path.GetFileName)];

    public static string PathOf(string version, string name) => Path.Combine(Root, version, name);

    /// <summary>The lines of a recording, less its comments.</summary>
    public static string[] Lines(string version, string name)
    {
        string[] lines =
        [
            .. File.ReadLines(PathOf(version, name))
                .Where(line => line.Length > 0 && !line.StartsWith("##", StringComparison.Ordinal)),
        ];
        Assert.NotEmpty(lines);
        return lines;
    }

    /// <summary>The text of every definition file that was stored with the release.</summary>
    public static string[] StoredYaml(string version) =>
        [.. Directory.GetFiles(PathOf(version, "stored"), "*.datum.yaml").Order().Select(File.ReadAllText)];

    /// <summary>
    /// The same words, and the same numbers but for the last digit printed, which can differ between processors.
    /// </summary>
    public static bool SameLine(string recorded, string actual) => SameLine(recorded, actual, accuracy: 0);

    /// <summary>The same, where digits below a method's stated accuracy do not count either.</summary>
    public static bool SameLine(string recorded, string actual, double accuracy)
    {
        if (Number().Replace(recorded, "#") != Number().Replace(actual, "#"))
        {
            return false;
        }

        return Number()
            .Matches(recorded)
            .Zip(Number().Matches(actual))
            .All(pair =>
            {
                var expected = double.Parse(pair.First.Value);
                var lastDigit = Math.Pow(10, -pair.First.Groups["decimals"].Length);
                return Math.Abs(expected - double.Parse(pair.Second.Value))
                    <= Math.Max(Math.Max(1.5 * lastDigit, accuracy), 1e-13 * Math.Abs(expected));
            });
    }

    [GeneratedRegex(@"\d+\.(?<decimals>\d{4,})")]
    private static partial Regex Number();
}
