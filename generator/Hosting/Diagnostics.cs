using Datumsmith.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Datumsmith.Hosting;

/// <summary>Turns mistakes into compiler errors, each with a link to its row in docs/diagnostics.md.</summary>
internal static class Diagnostics
{
    private static readonly Dictionary<Mistake, string> Titles = new()
    {
        [Mistake.BadSyntax] = "The file is not one valid YAML document",
        [Mistake.PastLimit] = "The file is past a limit of size, nesting or expansion",
        [Mistake.UnknownVersion] = "This release does not know the file's version",
        [Mistake.UnknownKey] = "The key does not belong here",
        [Mistake.MissingKey] = "A required key is missing",
        [Mistake.WrongValue] = "The value has the wrong form",
        [Mistake.UnknownReference] = "Nothing has this id, or no method this name",
        [Mistake.DuplicateId] = "The id, alias, family or class name is taken",
        [Mistake.DuplicateEpsgCode] = "Another entry has this EPSG code",
        [Mistake.MissingUnit] = "The quantity needs a unit",
        [Mistake.WrongUnit] = "The unit is of the wrong kind",
        [Mistake.MissingConvention] = "Rotations need a convention",
        [Mistake.ImplausibleValue] = "The value is not plausible",
        [Mistake.TwoDefaults] = "The two systems have a default already",
        [Mistake.BadName] = "The id or namespace is no C# name",
        [Mistake.MethodDoesNotFit] = "The method does not fit the systems at its ends",
        [Mistake.UnsettledParent] = "A parent or a default cannot be settled",
        [Mistake.NoRoute] = "The declared route cannot be made",
        [Mistake.DuplicateKey] = "The key is given twice",
    };

    public static Diagnostic Of(Problem problem, BuildSettings settings)
    {
        var code = Problem.Code(problem.Mistake);
        var descriptor = new DiagnosticDescriptor(
            code,
            Titles[problem.Mistake],
            messageFormat: "{0}",
            category: "Datumsmith",
            DiagnosticSeverity.Error,
            isEnabledByDefault: true,
            helpLinkUri: $"{settings.Manual}diagnostics.md#{code.ToLowerInvariant()}"
        );

        // A build log has one line for each error.
        var message = problem.Message.Replace("\r", "").Replace('\n', ' ');
        return Diagnostic.Create(descriptor, LocationOf(problem.Place), message);
    }

    /// <summary>A warning, since the file may be another tool's after all.</summary>
    public static Diagnostic Misnamed(string path, BuildSettings settings)
    {
        const string Code = "DS021";
#pragma warning disable RS2008 // docs/diagnostics.md is the list of rules.
        var descriptor = new DiagnosticDescriptor(
            Code,
            "The file looks like definitions, and is not compiled",
            messageFormat: "{0}",
            category: "Datumsmith",
            DiagnosticSeverity.Warning,
            isEnabledByDefault: true,
            helpLinkUri: $"{settings.Manual}diagnostics.md#{Code.ToLowerInvariant()}"
        );
#pragma warning restore RS2008
        return Diagnostic.Create(descriptor, LocationOf(new(path, 1, 1)), DefinitionFileNames.Advice(path));
    }

    private static Location LocationOf(Place place)
    {
        var start = new LinePosition(Math.Max(place.Line - 1, 0), Math.Max(place.Column - 1, 0));
        var end = new LinePosition(start.Line, start.Character + Math.Max(place.Length, 0));
        return Location.Create(place.Path, default(TextSpan), new(start, end));
    }
}
