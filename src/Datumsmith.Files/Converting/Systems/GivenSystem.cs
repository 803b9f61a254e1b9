using System.Text.RegularExpressions;
using Datumsmith.Definitions;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;
using Datumsmith.Interchange;

namespace Datumsmith.Files.Converting;

/// <summary>A system as a user gives it: by a name, or by a definition, or by a file that holds one.</summary>
/// <param name="Catalog">A catalog that has it.</param>
/// <param name="Name">What that catalog finds it by.</param>
internal sealed partial record GivenSystem(Catalog Catalog, string Name)
{
    private const int MostBytes = 1 << 20;

    public static GivenSystem Read(Catalog catalog, string argument, Action<Notice> note)
    {
        if (GridLettering.Named(argument, catalog) is { } lettering)
        {
            return new(catalog, $"EPSG:{lettering.Epsg}");
        }

        var isDefinition = IsDefinition(argument);
        var isFile = !isDefinition && IsFile(argument);
        if (!isDefinition && !isFile)
        {
            return new(catalog, argument);
        }

        var place = isFile ? argument : "the definition";
        try
        {
            using var importer = new Importer(catalog);
            var imported = importer.Import(isFile ? ReadFile(argument) : argument);
            note(SystemNotices.Given(place, imported.System, imported.Notes));
            return new(imported.Catalog, imported.System);
        }
        catch (InterchangeException error) when (isFile)
        {
            throw new FileException($"{place}: {error.Message}");
        }
    }

    /// <summary>The source's epoch, from after its name or from its own option. The two must agree.</summary>
    public static CoordinateEpoch EpochOf(string? source, double? option)
    {
        var own = source is null ? default : DatedName.Read(source).Epoch;
        if (option is not { } year)
        {
            return own;
        }

        return own == default || own == year
            ? year
            : throw new FileException($"--epoch is {year}, but --from says {own}. Give one of the two.");
    }

    /// <summary>WKT, PROJJSON or a PROJ string. A name such as NAD83(2011) has a bracket too.</summary>
    internal static bool IsDefinition(string text) => DefinitionPattern().IsMatch(text);

    /// <summary>A file without an extension could hide a system of the same name, so it needs its folder.</summary>
    private static bool IsFile(string text) =>
        Path.GetExtension(text).ToUpperInvariant() is ".PRJ" or ".WKT" or ".JSON" or ".PROJJSON"
        || (text.AsSpan().ContainsAny("./\\") && File.Exists(text));

    private static string ReadFile(string path) =>
        SavedText.Read(path, MostBytes)
        ?? throw new FileException($"{path} is larger than any definition: the limit is {MostBytes} bytes.");

    [GeneratedRegex(
        @"^\s*(\{|Projection\s+\w+\s*[\r\n]|\w*(CS|CRS|METADATA|OPERATION)\s*[\[(])|\b(proj|init)=",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex DefinitionPattern();
}
