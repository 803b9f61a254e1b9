namespace Datumsmith.ApiTests;

/// <summary>An app's own type, with every kind of coordinate in it.</summary>
public sealed record Mark
{
    public int Id { get; set; }

    public Geographic<Gda94> Geographic { get; set; }

    public Projected<Mga94Zone52> Projected { get; set; }

    public Geocentric<Gda94> Geocentric { get; set; }

    public Height<Ahd> Level { get; set; }

    public Compound<Geographic<Gda94>, Ahd> OnGlobe { get; set; }

    public Compound<Projected<Mga94Zone52>, Ahd> OnGrid { get; set; }

    public static Mark Example() =>
        new()
        {
            Geographic = Geographic<Gda94>.FromDegrees(-19.76718372, 128.97951486, 494.388),
            Projected = new(497854.015, 7814281.677, 494.388),
            Geocentric = new(-3777442.607, 4668170.1, -2143651.2),
            Level = new(468.2),
            OnGlobe = new(Geographic<Gda94>.FromDegrees(-19.5, 128.25), new(468.2)),
            OnGrid = new(new(497854.015, 7814281.677), new(468.2)),
        };
}
