using Datumsmith.Inheriting;
using Microsoft.CodeAnalysis;

namespace Datumsmith.Hosting;

/// <summary>Reads the definitions that the generator left on the assemblies that a project refers to.</summary>
internal static class ReferencedLibraries
{
    private const string AttributeName = "CompiledDefinitionAttribute";

    public static ValueList<Library> Of(Compilation compilation)
    {
        // Generated code cannot name the types of an assembly that has only an extern alias.
        var assemblies = compilation
            .References.Where(reference =>
                reference.Properties.Aliases.IsEmpty || reference.Properties.Aliases.Contains("global")
            )
            .Select(compilation.GetAssemblyOrModuleSymbol)
            .OfType<IAssemblySymbol>()
            .Where(assembly =>
                assembly.Modules.Any(module =>
                    module.ReferencedAssemblies.Any(other => other.Name == nameof(Datumsmith))
                )
            );
        return
        [
            .. assemblies
                .Select(Read)
                .OfType<Library>()
                .Distinct()
                .OrderBy(library => library.Name, StringComparer.Ordinal),
        ];
    }

    /// <summary>Null unless all of it can be read: a part alone might route in another way.</summary>
    private static Library? Read(IAssemblySymbol assembly)
    {
        var definitions = assembly
            .GetAttributes()
            .Where(attribute => attribute.AttributeClass?.Name == AttributeName)
            .Select(Read)
            .ToList();
        return definitions.Count == 0 || definitions.Contains(null)
            ? null
            : new(assembly.Name, [.. definitions.OfType<Definition>()]);
    }

    private static Definition? Read(AttributeData attribute) =>
        attribute.ConstructorArguments is [{ Value: string kind }, var properties]
        && ValueOf(properties) is object?[] values
            ? DefinitionValues.Read(kind, values)
            : null;

    private static object? ValueOf(TypedConstant constant) =>
        constant is { Kind: TypedConstantKind.Array, IsNull: false }
            ? constant.Values.Select(ValueOf).ToArray()
            : constant.Value;
}
