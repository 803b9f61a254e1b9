using Datumsmith.Registry;

namespace Datumsmith.Routing;

/// <summary>
/// Chooses the default that the register's text is to have for two datums or vertical datums. It settles how much of
/// their area a default must cover, and leaves the choice to <see cref="RouteRules"/>.
/// </summary>
internal sealed class WrittenDefaults(DatumGraph graph)
{
    /// <summary>A plate's frames have slightly different boxes, which must not send a route round by WGS 84.</summary>
    public const double NearlyAllOfAPlate = 0.85;
    public const double Half = 0.5;

    private const double NearlyAll = 0.95;
    private const double MostOfWhatIsCovered = 0.9;

    private readonly ChainSearch _anywhere = new(Anywhere(graph));

    /// <summary>The transformations at a system that a default may use.</summary>
    public IEnumerable<TransformationDefinition> LinksOf(string id) =>
        graph.LinksOf(id, Sources.Register).Where(link => RouteRules.Admit(Anywhere(graph), link));

    public IEnumerable<string> Near(string id) => _anywhere.Near(id);

    /// <param name="from">A datum or a vertical datum.</param>
    /// <param name="to">Another.</param>
    /// <param name="area">Where both are used.</param>
    /// <param name="home">The area whose name says which country that is.</param>
    public List<Operation>? Choose(Definition from, Definition to, Area area, Area? home)
    {
        var criteria = Anywhere(graph) with
        {
            IsAbroad = other => Countries.IsAbroadForAllOf(other, home),
            HasEpoch = new[] { from, to }.OfType<DatumDefinition>().Any(datum => graph.Facts.Of(datum).IsMoving),
        };
        List<Operation>? Covering(double share) =>
            new ChainSearch(criteria with { Holds = other => area.ShareIn(other) >= share }).Between(from.Id, to.Id);
        bool IsUnasking(List<Operation> legs) =>
            (criteria.HasEpoch || !legs.Exists(leg => leg.IsTimed))
            && !Operation.TransformationsOf(legs).Any(link => criteria.IsAbroad(link.Area));

        var whole = Covering(criteria.HasEpoch ? NearlyAllOfAPlate : NearlyAll);
        if (whole is not null && IsUnasking(whole))
        {
            return whole;
        }

        // A system's box often takes in sea that no transformation is stated for.
        var reachable = Math.Min(CoveredShare(from, area), CoveredShare(to, area));
        var most = Covering(Math.Max(Half, MostOfWhatIsCovered * reachable));
        return most is not null && IsUnasking(most) ? most : whole ?? most;
    }

    private static Criteria Anywhere(DatumGraph graph) =>
        new(graph, Holds: _ => true, IsAbroad: _ => false)
        {
            Sources = Sources.Register,
            HasEpoch = true,
            AllowsFrozenLinks = false,
        };

    /// <summary>
    /// The share of an area that a system's transformations cover between them, from a lattice of places.
    /// </summary>
    private double CoveredShare(Definition system, Area area)
    {
        const int Side = 16;
        if (RegisterKey.Of(system) == RegisterKey.Wgs84)
        {
            return 1;
        }

        var areas = LinksOf(system.Id)
            .Where(link => link.IsDeprecated == system.IsDeprecated)
            .Select(link => link.Area)
            .OfType<Area>()
            .Distinct()
            .ToList();
        var covered = area.Lattice(Side)
            .Count(node => areas.Exists(each => each.Contains(node.Latitude, node.Longitude)));
        return (double)covered / (Side * Side);
    }
}
