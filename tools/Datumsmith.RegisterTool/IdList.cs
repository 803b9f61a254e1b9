using Datumsmith.Importing;
using Datumsmith.Interchange.Importing;
using Datumsmith.Registry;
using Datumsmith.Routing;

namespace Datumsmith.RegisterTool;

/// <summary>Gives out ids. They name generated types, so one that has been released never changes.</summary>
internal sealed class IdList
{
    private readonly Dictionary<string, string> _given = [];
    private readonly HashSet<string> _taken = new(StringComparer.OrdinalIgnoreCase);

    public IdList(Register released)
    {
        foreach (var row in released.Datums.Rows.Concat(released.Grids.Rows).Concat(released.Verticals.Rows))
        {
            _given[row.Key] = row["id"];
            _taken.Add(row["id"]);
        }

        foreach (var definition in Catalog.BuiltIn.Definitions.Where(each => each is not EllipsoidDefinition))
        {
            _taken.UnionWith([
                .. ClassNames.All(definition),
                .. definition.Aliases,
                (definition as GridDefinition)?.Family ?? "",
            ]);
            if (definition is SystemDefinition && RegisterKey.Of(definition) is { } key)
            {
                _given[key] = definition.Id;
            }
        }
    }

    public string For(Row system, string name, int longest)
    {
        var key = Source.KeyOf(system.Key);
        if (_given.TryGetValue(key, out var given))
        {
            return given;
        }

        // CH1903+ is another datum than CH1903.
        string[] choices =
        [
            IdMaker.From(name, longest),
            IdMaker.From(name.Replace("+", " Plus ", StringComparison.Ordinal), longest),
        ];
        return Array.Find(choices, _taken.Add) ?? choices[0] + RegisterKey.AsSuffix(key);
    }
}
