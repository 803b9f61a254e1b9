using System.ComponentModel;

namespace Datumsmith;

/// <summary>
/// The generator puts one on an assembly for each of its definitions, so that other projects' YAML can refer to them.
/// </summary>
/// <param name="kind">The name of the definition's type.</param>
/// <param name="properties">Names and values in turn. A list is an array, and so is a nested record.</param>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CompiledDefinitionAttribute(string kind, params object?[] properties) : Attribute
{
    /// <summary>The name of the definition's type.</summary>
    public string Kind => kind;

    /// <summary>Names and values in turn.</summary>
    public IReadOnlyList<object?> Properties => properties;
}
