namespace Datumsmith.Inheriting;

/// <summary>The definitions that were compiled into a referenced assembly.</summary>
/// <param name="Name">The assembly's name.</param>
/// <param name="Definitions">They refer to each other, and to all else, by full C# names.</param>
internal sealed record Library(string Name, ValueList<Definition> Definitions)
{
    public static string FullName(Definition definition) => $"{definition.Namespace}.{Renaming.BareId(definition.Id)}";

    /// <summary>The systems and transformations that a definition names.</summary>
    public static IEnumerable<string> Needs(Definition definition) =>
        Renaming
            .References(definition)
            .Concat((definition as RouteDefinition)?.Via.Where(id => id != Routing.NullShift.Id) ?? []);

    /// <summary>
    /// A definition as other projects get it. Full names keep their meaning whatever those projects, or a later
    /// catalog, define.
    /// </summary>
    public static Definition Export(Definition definition, Func<string, Definition> find)
    {
        var names = Needs(definition).Distinct().ToDictionary(id => id, id => FullName(find(id)));
        return Renaming.Apply(definition, names) with { Id = definition.Id };
    }

    /// <summary>
    /// Whether it has an entry with this id or full name. An ellipsoid may share its id with a datum.
    /// </summary>
    public bool Has(string name, bool isEllipsoid) =>
        Definitions.Any(each =>
            each is EllipsoidDefinition == isEllipsoid && (each.Id == name || FullName(each) == name)
        );
}
