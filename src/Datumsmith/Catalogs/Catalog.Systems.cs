using Datumsmith.Registry;

namespace Datumsmith;

// Finds a system by any of its names.
public sealed partial class Catalog
{
    private const string GeocentricSuffix = "Geocentric";

    /// <summary>
    /// The system with an id, alias or code such as EPSG:28352, in any letter case. Nztm2000+Nzvd2016 and
    /// EPSG:2193+7839 add a vertical datum, and Gda94Geocentric or a geocentric code asks for X, Y and Z.
    /// </summary>
    /// <exception cref="RouteException">There is none. The message suggests the nearest names.</exception>
    public ReferenceSystem FindSystem(string name) =>
        FindSystemOrNull(name) ?? throw Unknown<SystemDefinition>(name, "datum or grid");

    /// <summary>Null where nothing has the name, which spares the search for the nearest.</summary>
    /// <exception cref="RouteException">The name is known, and is no system that can be used.</exception>
    internal ReferenceSystem? FindSystemOrNull(string name)
    {
        if (RegisterKey.Parse(name) is not { } key)
        {
            return RegisterKey.LooksLikeCode(name) ? null : FindByName(name);
        }

        var system = FindByName(name);
        return system is { Key: null } ? system.NamedBy(key) : system;
    }

    private ReferenceSystem? FindByName(string name)
    {
        if (name.Split(",crs:") is ["urn:ogc:def:crs", var first, var second])
        {
            return FindCompound($"urn:ogc:def:crs:{first}", $"urn:ogc:def:crs:{second}");
        }

        // The plus in "CH1903+ / LV95" is part of the name.
        var plus = name.LastIndexOf('+');
        if (
            plus > 0
            && name[(plus + 1)..].Trim() is [not ('/' or '_'), ..] vertical
            && _names.Exactly<SystemDefinition>(name) is null
        )
        {
            return FindCompound(name[..plus].Trim(), vertical);
        }

        if (Find<SystemDefinition>(name) is { } system)
        {
            var isGeocentric =
                system is DatumDefinition { EpsgGeocentric: > 0 } datum && datum.EpsgGeocentric == Code(name);
            return new(RefuseVertical(system), IsGeocentric: isGeocentric)
            {
                HasHeightAxis = system is DatumDefinition { Epsg3D: > 0 and var code } && code == Code(name),
            };
        }

        if (
            name.EndsWith(GeocentricSuffix, StringComparison.OrdinalIgnoreCase)
            && name[..^GeocentricSuffix.Length] is var stem
            && (Find<DatumDefinition>(stem) ?? Registered.WithId(stem)) is DatumDefinition geocentric
        )
        {
            return new(geocentric, IsGeocentric: true);
        }

        // EPSG registers a direct projection as a system of its own.
        if (
            Find<TransformationDefinition>(name) is { } direct
            && Graph[direct.From] is DatumDefinition
            && Graph[direct.To] is GridDefinition grid
        )
        {
            return new(grid) { Via = direct };
        }

        if (!RegisterKey.LooksLikeCode(name) && FindFamily(name) is { } family)
        {
            throw new RouteException($"{family.Name} is a family of zones. Name one, such as {family.Zones[0].Id}.");
        }

        var registered = new RegisterNames(Registered).System(name);
        return registered is null ? null : registered with { Horizontal = RefuseVertical(registered.Horizontal) };
    }

    private static SystemDefinition RefuseVertical(SystemDefinition system) =>
        system is VerticalDatumDefinition
            ? throw new RouteException(
                $"{system.Id} is a vertical datum. Join it to a datum or a grid, as in Wgs84+{system.Id}."
            )
            : system;

    private ReferenceSystem FindCompound(string horizontalName, string verticalName)
    {
        var horizontal = FindSystem(horizontalName);
        if (horizontal.IsGeocentric)
        {
            throw new RouteException($"{horizontal} has no height to put on a vertical datum.");
        }

        if (horizontal.Vertical is not null)
        {
            throw new RouteException($"{horizontalName} has a vertical datum already, {horizontal.Vertical.Id}.");
        }

        var name = verticalName.All(char.IsAsciiDigit) ? "EPSG:" + verticalName : verticalName;
        var vertical =
            Find<VerticalDatumDefinition>(name)
            ?? new RegisterNames(Registered).Vertical(name)
            ?? throw Unknown<VerticalDatumDefinition>(name, "vertical datum");
        return horizontal with { Vertical = vertical };
    }
}
