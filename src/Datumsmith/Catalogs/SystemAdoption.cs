using Datumsmith.Registry;

namespace Datumsmith;

/// <summary>
/// Finds systems in a catalog by what they are. One from another catalog, whose id may mean something else in this one,
/// is added with all that it stands on.
/// </summary>
internal sealed class SystemAdoption(Catalog catalog)
{
    /// <summary>The id here of each definition that has been added, by its id at home.</summary>
    private readonly Dictionary<string, string> _addedAs = [];

    /// <summary>The catalog, with whatever has been added so far.</summary>
    public Catalog Catalog { get; private set; } = catalog;

    public ReferenceSystem Resolve(ReferenceSystem system) =>
        system with
        {
            Horizontal = Resolve(system.Horizontal),
            Vertical = system.Vertical is null ? null : (VerticalDatumDefinition)Resolve(system.Vertical),
        };

    /// <summary>What is left of a definition without its labels, and without what a catalog does to its ids.</summary>
    private static Definition Essence(Definition definition)
    {
        var ids = Renaming.References(definition).Append(definition.Id).Distinct();
        return Renaming.Apply(definition, ids.ToDictionary(id => id, Renaming.BareId)) with
        {
            Namespace = "",
            Name = null,
            Note = null,
            Aliases = [],
            Area = null,
            Source = null,
            Folder = null,
            Key = null,
            IsBuiltIn = false,
            IsRegistered = false,
            IsDeprecated = false,
        };
    }

    private SystemDefinition Resolve(SystemDefinition system)
    {
        if (ReferenceEquals(Catalog.Graph.Find(system.Id), system))
        {
            return system;
        }

        var home = SystemOrigins.HomeOf(system);
        if (home is null && Published(system) is { } published)
        {
            return published;
        }

        return FindHere(system, home) ?? Adopt(system, home);
    }

    /// <summary>This catalog's entry for a built-in or a registered system, which may have another id here.</summary>
    private SystemDefinition? Published(SystemDefinition system)
    {
        if (system.IsBuiltIn)
        {
            var essence = Essence(system);
            return Catalog
                .Definitions.OfType<SystemDefinition>()
                .FirstOrDefault(own => own.IsBuiltIn && Essence(own) == essence);
        }

        // A caller may have changed a copy of the register's entry, which is then no longer that.
        var key = system.IsRegistered ? RegisterKey.Of(system) : null;
        var isUnchanged =
            key is not null
            && Catalog.BuiltIn.Registered.System(key) is { } original
            && original with { Id = system.Id, Parent = system.Parent } == system;
        return isUnchanged ? Catalog.Registered.System(key!) : null;
    }

    /// <summary>The same system on the same footing, under its own id or the one that it was added with.</summary>
    private SystemDefinition? FindHere(SystemDefinition system, Catalog? home)
    {
        var footing = SystemOrigins.Footing(system, home);
        return Under([]) ?? Under(_addedAs);

        SystemDefinition? Under(Dictionary<string, string> names)
        {
            var parts = footing.ConvertAll(part => Renaming.Apply(part, names));
            var areAllHere = parts.TrueForAll(part =>
                Catalog.Graph.Find(part.Id) is { IsBuiltIn: false } own && Essence(own) == Essence(part)
            );
            return areAllHere ? (SystemDefinition)Catalog.Graph[parts[0].Id] : null;
        }
    }

    private SystemDefinition Adopt(SystemDefinition system, Catalog? home)
    {
        var footing = SystemOrigins.Footing(system, home);
        var systems = footing.OfType<SystemDefinition>().Where(part => FindHere(part, home) is null).ToList();
        var links = footing
            .OfType<TransformationDefinition>()
            .Where(link => systems.Exists(part => part.Id == link.From || part.Id == link.To));
        List<Definition> added = [.. systems, .. links];

        var names = added.ToDictionary(part => part.Id, part => FreeId(part.Id));
        foreach (var id in added.SelectMany(Renaming.References).Except(names.Keys).ToList())
        {
            var meant = (home ?? Catalog).Graph.Find(id) as SystemDefinition;
            names[id] = Resolve(
                meant ?? throw new RouteException($"{system.Id} stands on '{id}', which the catalog does not have.")
            ).Id;
        }

        // A changed copy of a published system must not stand in for the real one.
        Definition Renamed(Definition part) =>
            home is null
                ? Renaming.Apply(part, names) with
                {
                    Epsg = 0,
                    Esri = 0,
                    Key = null,
                    IsBuiltIn = false,
                    IsRegistered = false,
                }
                : Renaming.Apply(part, names);

        Catalog = Catalog.With(added.Select(Renamed));
        foreach (var part in added)
        {
            _addedAs[part.Id] = names[part.Id];
        }

        return (SystemDefinition)Catalog.Graph[names[system.Id]];
    }

    private string FreeId(string id)
    {
        var free = id;
        for (var number = 2; Catalog.Graph.Find(free) is not null; number++)
        {
            free = $"{id}_{number}";
        }

        return free;
    }
}
