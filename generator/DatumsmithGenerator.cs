using System.Collections.Immutable;
using Datumsmith.Checking;
using Datumsmith.Emitting;
using Datumsmith.Hosting;
using Datumsmith.Inheriting;
using Datumsmith.Reading;
using Datumsmith.Routing;
using Microsoft.CodeAnalysis;

namespace Datumsmith;

/// <summary>
/// Compiles a project's *.datum.yaml files. No stage looks at C#, so editing code regenerates nothing.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class DatumsmithGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var build = context.AnalyzerConfigOptionsProvider.Select(
            static (options, _) => BuildSettings.From(options.GlobalOptions)
        );

        // 1. Reading, a file at a time.
        var drafts = context.AdditionalTextsProvider.Where(IsDefinitionFile).Select(Read).WithTrackingName("Reading");

        // 2. Inheriting from other projects, and checking all the files together.
        var libraries = context.CompilationProvider.Select(
            static (compilation, _) => ReferencedLibraries.Of(compilation)
        );
        var inheritance = drafts
            .Collect()
            .Combine(libraries)
            .Select(static (input, _) => Inherit(input.Left, input.Right));
        var settings = build
            .Combine(inheritance)
            .Select(static (input, _) => input.Left with { Inherited = input.Right.Definitions });
        var sound = inheritance
            .Combine(settings)
            .Select(static (input, _) => Check(input.Left, input.Right))
            .WithTrackingName("Checking");

        // 3. Routing. A plan has no places in it, so a file whose plan is unchanged is not written again.
        var routed = sound.Combine(settings).Select(static (input, _) => Route(input.Left, input.Right));
        var plans = routed
            .Combine(settings)
            .SelectMany(static (input, _) => Plan(input.Left, input.Right))
            .WithTrackingName("Routing");

        // 4. Emitting.
        var problems = routed.SelectMany(static (result, _) => result.Problems);
        var names = plans.Select(static (plan, _) => plan.Name).Collect();
        context.RegisterSourceOutput(
            problems.Combine(settings),
            static (output, input) => output.ReportDiagnostic(Diagnostics.Of(input.Left, input.Right))
        );
        context.RegisterSourceOutput(
            context
                .AdditionalTextsProvider.Select(PathIfMisnamed)
                .Where(static path => path is not null)
                .Combine(build),
            static (output, input) => output.ReportDiagnostic(Diagnostics.Misnamed(input.Left!, input.Right))
        );
        context.RegisterSourceOutput(plans, EmitFile);
        context.RegisterSourceOutput(
            names.Combine(settings),
            static (output, input) => EmitCatalog(output, input.Left, input.Right)
        );
    }

    private static bool IsDefinitionFile(AdditionalText file) => DefinitionFileNames.IsDefinition(file.Path);

    private static string? PathIfMisnamed(AdditionalText file, CancellationToken cancellation) =>
        DefinitionFileNames.IsNearMiss(file.Path)
        && file.GetText(cancellation) is { Length: <= YamlReader.MostCharacters } text
        && DefinitionFileNames.LooksLikeDefinitions([.. text.Lines.Select(line => line.ToString())])
            ? file.Path
            : null;

    private static DraftFile Read(AdditionalText file, CancellationToken cancellation)
    {
        var yaml = file.GetText(cancellation) switch
        {
            null => YamlReader.Refuse(new(Mistake.BadSyntax, new(file.Path, 1, 1), "The file cannot be read as text.")),
            { Length: > YamlReader.MostCharacters } => YamlReader.TooLarge(file.Path),
            var text => YamlReader.Read(file.Path, text.ToString()),
        };
        return DraftReader.Read(yaml);
    }

    // A project without definitions is spared the loading of the catalog, in each of these four.
    private static Inheritance Inherit(ImmutableArray<DraftFile> files, ValueList<Library> libraries) =>
        files.IsEmpty || libraries.Count == 0
            ? new([], [.. files], [])
            : Inheritance.Of(files, libraries, BuiltInDefinitions.All);

    private static CheckResult Check(Inheritance project, BuildSettings settings) =>
        project.Files.Count == 0 ? new([], project.Problems) : Checker.Check(settings.Known, project.Files);

    private static RouteResult Route(CheckResult sound, BuildSettings settings) =>
        sound.Files.Count == 0 ? new([], sound.Problems) : Router.Route(settings.Known, sound);

    private static IEnumerable<FilePlan> Plan(RouteResult routed, BuildSettings settings) =>
        routed.Files.Count == 0 ? [] : TypePlanner.Plan(settings.Known, routed, settings.BuildsCatalog);

    private static void EmitFile(SourceProductionContext output, FilePlan plan)
    {
        output.AddSource($"{plan.Name}.g.cs", new TypeEmitter(plan).Emit());
        output.AddSource($"{plan.Name}.Catalog.g.cs", CatalogEmitter.Part(plan));
        if (plan.Exports.Count > 0)
        {
            output.AddSource($"{plan.Name}.Exports.g.cs", ExportEmitter.Emit(plan));
        }

        if (plan.Shadowing.Count > 0)
        {
            output.AddSource($"{plan.Name}.Usings.g.cs", TypeEmitter.Usings(plan));
        }
    }

    private static void EmitCatalog(
        SourceProductionContext output,
        ImmutableArray<string> parts,
        BuildSettings settings
    )
    {
        if (!parts.IsEmpty)
        {
            output.AddSource("Catalog.g.cs", CatalogEmitter.Whole(settings.BuildsCatalog, parts, settings.Inherited));
        }

        if (settings.BuildsCatalog)
        {
            output.AddSource("StepFactory.g.cs", StepEmitter.Factory());
            output.AddSource("Register.g.cs", CatalogEmitter.Register(BuiltInDefinitions.PackedRegister));
        }
    }
}
