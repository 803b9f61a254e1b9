using System.Text;
using System.Text.RegularExpressions;
using Datumsmith.Cli;

namespace Datumsmith.Tests;

/// <summary>Runs the command line in this process.</summary>
internal static partial class Tool
{
    public static string Dll => typeof(App).Assembly.Location;

    /// <summary>Splits at spaces, except inside double quotes.</summary>
    public static string[] Words(string line) => [.. WordPattern().Matches(line).Select(word => word.Value.Trim('"'))];

    public static Outcome Run(string line, string input = "") => Run(line, Encoding.UTF8.GetBytes(input), out _);

    public static Outcome Run(string line, byte[] input, out byte[] output)
    {
        using MemoryStream source = new(input);
        using MemoryStream target = new();
        using var error = new StringWriter();
        var status = App.Run(Words(line), new Terminal(source, target, error, () => false));
        output = target.ToArray();
        return new(status, Encoding.UTF8.GetString(output), error.ToString());
    }

    /// <summary>The numbers in the row that starts with a name, after the name.</summary>
    public static double[] Numbers(this Outcome outcome, string name, char separator = ',') =>
        [
            .. outcome
                .Lines.Single(line => line.StartsWith(name + separator, StringComparison.Ordinal))
                .Split(separator)
                .Skip(1)
                .Select(cell => double.TryParse(cell.Replace(',', '.'), out var number) ? number : double.NaN)
                .Where(double.IsFinite),
        ];

    public static void Near(this double[] actual, double tolerance, params double[] expected) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= tolerance);

    /// <summary>Asserts that the notes have all of the words.</summary>
    public static Outcome Says(this Outcome outcome, params string[] words)
    {
        Assert.All(words, word => Assert.Contains(word, outcome.Error, StringComparison.Ordinal));
        return outcome;
    }

    public static Outcome SaysNothingOf(this Outcome outcome, string word)
    {
        Assert.DoesNotContain(word, outcome.Error, StringComparison.Ordinal);
        return outcome;
    }

    public static void Refused(this Outcome outcome, params string[] words)
    {
        outcome.Says(words);
        Assert.Equal(2, outcome.Status);
    }

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex WordPattern();
}
