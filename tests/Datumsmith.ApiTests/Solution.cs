using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Emit;

namespace Datumsmith.ApiTests;

/// <summary>
/// Projects that are compiled in memory, each against the reference assemblies of those that it names.
/// </summary>
internal sealed class Solution
{
    private readonly AssemblyLoadContext _context = new(null);
    private readonly Dictionary<string, MetadataReference> _references = [];

    public void AddLibrary(string name, string yaml, params string[] references)
    {
        var (compilation, problems) = Build(name, "", yaml, references);
        Assert.Empty(problems);
        Load(compilation);

        using var outline = new MemoryStream();
        compilation.Emit(outline, options: new EmitOptions(metadataOnly: true, includePrivateMembers: false));
        _references[name] = MetadataReference.CreateFromImage(outline.ToArray());
    }

    /// <summary>The value of a C# expression in an app with this YAML.</summary>
    public object Evaluate(string expression, string yaml, params string[] references)
    {
        var code =
            "using Datumsmith; using Datumsmith.Australia; using Datumsmith.World; return; static class App "
            + $"{{ public static object Value => {expression}; }}";
        var (compilation, problems) = Build($"App{Guid.NewGuid():N}", code, yaml, references);
        Assert.Empty(problems);
        return Load(compilation).GetType("App").GetProperty("Value").GetValue(null);
    }

    public List<Diagnostic> Problems(string yaml, params string[] references) =>
        Build("App", "", yaml, references).Problems;

    private (Compilation Compilation, List<Diagnostic> Problems) Build(
        string name,
        string code,
        string yaml,
        string[] references
    ) =>
        Compiler.Build(
            Compiler
                .Compilation(code)
                .WithAssemblyName(name)
                .AddReferences(references.Select(other => _references[other])),
            yaml
        );

    private System.Reflection.Assembly Load(Compilation compilation)
    {
        using var image = new MemoryStream();
        Assert.True(compilation.Emit(image).Success);
        image.Position = 0;
        return _context.LoadFromStream(image);
    }
}
