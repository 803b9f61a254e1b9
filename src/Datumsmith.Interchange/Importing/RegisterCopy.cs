using Datumsmith.Importing;
using Datumsmith.Registry;
using Datumsmith.Routing;

namespace Datumsmith.Interchange.Importing;

/// <summary>
/// Spells out a registered system as definitions that can be read and edited. They keep their codes and have no default
/// of their own, so their routes stay the register's.
/// </summary>
internal sealed class RegisterCopy(Catalog catalog, DefinitionList list)
{
    private readonly Dictionary<string, string> _ids = [];

    /// <summary>Returns the copy's id.</summary>
    public string Copy(SystemDefinition system, string? id)
    {
        var datum = catalog.Graph.DatumOf(system.Id)!;
        if (catalog.Definitions.Contains(datum))
        {
            list.Notes.Add($"The datum is {datum.Id} in the catalog, whose transformations apply.");
        }
        else
        {
            CopyDatum(datum, system is DatumDefinition ? id : null, reserved: id);
        }

        if (system is not GridDefinition grid)
        {
            return _ids.GetValueOrDefault(datum.Id, datum.Id);
        }

        var isCodeTaken = catalog.Definitions.Contains(grid);
        _ids[grid.Id] = id ?? list.Free(grid.Id);
        return Add(isCodeTaken ? grid with { Epsg = 0, Esri = 0 } : grid);
    }

    private string Add(Definition definition) =>
        list.Add(Renaming.Apply(definition, _ids) with { IsRegistered = false });

    private void CopyDatum(DatumDefinition datum, string? id, string? reserved)
    {
        _ids[datum.Id] = id ?? list.Free(datum.Id, reserved);
        var shape = Catalog.Register.Ellipsoids.Find(
            Catalog.Register.Datums.Find(RegisterKey.Of(datum)!)!["ellipsoid"]
        )!;
        var ellipsoid = list.FindOrAdd(
            new("", datum.Ellipsoid) { Name = shape.Name, Body = shape["body"].Length == 0 ? null : shape["body"] },
            _ids[datum.Id]
        );
        var copy = Add(datum with { Ellipsoid = ellipsoid });

        // Those that lead to the catalog's datums get classes. The rest stay within reach by their codes.
        var links = catalog
            .Registered.LinksOf(datum)
            .Where(link => link is { IsRegistered: true, IsDeprecated: false, Epsg: > 0, Steps.Count: 1 });
        foreach (
            var link in links.Where(link =>
                catalog.Graph[link.From == datum.Id ? link.To : link.From] is DatumDefinition { IsBuiltIn: true }
            )
        )
        {
            var renamed = (TransformationDefinition)Renaming.Apply(link, _ids);
            _ids[link.Id] = list.Free($"{ClassNames.Plain(renamed.From, renamed.To)}Epsg{link.Epsg}");
            Add(link);
        }

        var hub = catalog.Registered.System(RegisterKey.Wgs84)!.Id;
        if (RoutePlanner.DefaultChain(catalog.Graph, datum.Id, hub) is { } route)
        {
            list.Add(new RouteDefinition(list.Free(ClassNames.Plain(copy, hub)), copy, hub, Via: []));
            var names = string.Join(", then ", route.Select(leg => leg.Definition.Name));
            list.Notes.Add($"The default transformation of {copy} is {names}.");
        }
        else
        {
            list.Notes.Add(
                catalog.Registered.LinksOf(datum).Count == 0
                    ? DefinitionList.NoWayOut(copy)
                    : $"{copy} has no default transformation. A grid on it has its region's, "
                        + "if one covers it; or choose with --area or --via."
            );
        }
    }
}
