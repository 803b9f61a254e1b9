using Datumsmith.Checking;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Datumsmith.Hosting;

/// <summary>What the project's build tells the generator.</summary>
/// <param name="BuildsCatalog">Whether the project is the library itself, whose YAML is the catalog.</param>
/// <param name="Manual">The address of the manual's folder, ending in a slash.</param>
internal sealed record BuildSettings(bool BuildsCatalog, string Manual)
{
    /// <summary>What it takes from the assemblies that it refers to.</summary>
    public ValueList<Definition> Inherited { get; init; }

    /// <summary>The definitions that the project's own may refer to.</summary>
    public Surroundings Known
    {
        get
        {
            var catalog = BuildsCatalog ? Surroundings.None : new(BuiltInDefinitions.All, BuiltInDefinitions.Register);
            return Inherited.Count == 0 ? catalog : catalog with { Definitions = catalog.With(Inherited) };
        }
    }

    public static BuildSettings From(AnalyzerConfigOptions options)
    {
        options.TryGetValue("build_property.DatumsmithBuildsCatalog", out var buildsCatalog);
        options.TryGetValue("build_property.DatumsmithManual", out var manual);

        // The package carries the manual, so its links need no network and fit the version in use.
        var isKnown = Uri.TryCreate(manual, UriKind.Absolute, out var folder);
        return new(buildsCatalog == "true", isKnown ? folder!.AbsoluteUri.TrimEnd('/') + "/" : "docs/");
    }
}
