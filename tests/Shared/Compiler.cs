extern alias generator;

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Datumsmith.Tests;

/// <summary>Runs the generator and the C# compiler in memory, as a user's build would.</summary>
internal static class Compiler
{
    public static readonly CSharpParseOptions Options = new(documentationMode: DocumentationMode.Diagnose);

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path =>
                Path.GetFileName(path).Split('.')
                    is ["System" or "netstandard" or "NetTopologySuite", ..]
                        or ["Datumsmith", not ("Generator" or "Tests" or "ApiTests" or "Cli" or "Benchmarks"), ..]
            )
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static AdditionalText File(string path, string text) => new YamlText(path, text);

    public static GeneratorDriver Driver(params AdditionalText[] files) =>
        CSharpGeneratorDriver.Create(
            [new generator::Datumsmith.DatumsmithGenerator().AsSourceGenerator()],
            files,
            Options,
            driverOptions: new(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true)
        );

    /// <summary>A program if there is code, and otherwise a library.</summary>
    public static CSharpCompilation Compilation(string code = "") =>
        CSharpCompilation.Create(
            $"App{Guid.NewGuid():N}",
            [
                CSharpSyntaxTree.ParseText(
                    "global using System; global using System.IO; global using System.Linq; global using "
                        + "System.Collections.Generic;",
                    Options
                ),
                CSharpSyntaxTree.ParseText(code, Options),
            ],
            References,
            new(
                code.Length > 0 ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
                nullableContextOptions: NullableContextOptions.Enable,
                warningLevel: 9999
            )
        );

    /// <summary>
    /// The compilation with the generated code, and every warning and error of the generator and the compiler.
    /// </summary>
    public static (Compilation Compilation, List<Diagnostic> Problems) Build(string code, params string[] yaml) =>
        Build(Compilation(code), yaml);

    public static (Compilation Compilation, List<Diagnostic> Problems) Build(Compilation project, params string[] yaml)
    {
        Driver([.. yaml.Select((text, i) => File($"file{i}.datum.yaml", text))])
            .RunGeneratorsAndUpdateCompilation(project, out var compilation, out var problems);
        return (
            compilation,
            [
                .. problems
                    .Concat(compilation.GetDiagnostics())
                    .Where(problem => problem.Severity >= DiagnosticSeverity.Warning),
            ]
        );
    }

    public static System.Reflection.Assembly Load(string code, params string[] yaml)
    {
        var (compilation, problems) = Build(code, yaml);
        using var image = new MemoryStream();
        if (problems.Count == 0 && compilation.Emit(image).Success)
        {
            return System.Reflection.Assembly.Load(image.ToArray());
        }

        throw new InvalidOperationException(string.Join("\n", problems));
    }

    /// <summary>Compiles and runs a program, and returns the lines that it prints.</summary>
    public static List<string> Run(string code, params string[] yaml)
    {
        // The real console is shared by all the tests that are running. A type of the program's own hides it.
        const string OwnConsole = """

            internal static class Console
            {
                public static readonly List<string> Lines = [];

                public static void WriteLine(object? value) => Lines.AddRange($"{value}".ReplaceLineEndings("\n").Split('\n'));
            }
            """;
        var program = Load(code + OwnConsole, yaml);
        program.EntryPoint.Invoke(null, [Array.Empty<string>()]);
        return (List<string>)program.GetType("Console").GetField("Lines").GetValue(null);
    }

    private sealed class YamlText(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }
}
