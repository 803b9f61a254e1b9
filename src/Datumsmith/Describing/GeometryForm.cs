using Datumsmith.Registry;

namespace Datumsmith;

/// <summary>
/// How a GIS geometry holds a system's coordinates, as PostGIS and GDAL have them. It is what an adapter for a library
/// of geometries needs. X is the longitude or the easting, unless <see cref="IsNorthingFirst"/>.
/// </summary>
/// <param name="Id">The id of its datum or grid.</param>
/// <param name="Kind">What its coordinates are.</param>
/// <param name="Srid">The code of the whole system, or failing that of its horizontal part, or zero.</param>
public sealed record GeometryForm(string Id, SystemKind Kind, int Srid)
{
    /// <summary>The unit of X and Y. A few codes have grads, such as 4807.</summary>
    public UnitOfMeasure Unit { get; init; } = UnitOfMeasure.Metre;

    /// <summary>Whether X is the northing or the southing, as in Krovak's grids with south and west axes.</summary>
    public bool IsNorthingFirst { get; init; }

    /// <summary>Whether the system says what Z is measured from.</summary>
    public bool StatesHeights => Kind is not (SystemKind.Geographic2D or SystemKind.Projected or SystemKind.Local);

    /// <summary>The code of its horizontal part, or zero.</summary>
    public int HorizontalSrid { get; init; } = Srid;

    /// <summary>The code of a datum's geographic 3D form, or zero.</summary>
    internal int Srid3D { get; init; }

    /// <summary>Gives the form of any other code of the system. Typed systems have none, and need no register.</summary>
    private Func<int, GeometryForm?>? FindOther { get; init; }

    /// <summary>That of a system at run time.</summary>
    public static GeometryForm Of(ReferenceSystem system)
    {
        ArgumentNullException.ThrowIfNull(system);
        var grid = system.Horizontal as GridDefinition;
        var horizontal = SystemCodes.SridOf(RegisterKey.Of(system.Horizontal));
        var whole = SystemCodes.SridOf(SystemCodes.KeyOf(system));
        var angle = SystemCodes.IsInGrads(system) ? UnitOfMeasure.Grad : UnitOfMeasure.Degree;
        var form = new GeometryForm(
            system.Horizontal.Id,
            system.Kind,
            whole > 0 || system.IsGeocentric ? whole : horizontal
        )
        {
            Unit = system.IsGeographic ? angle : UnitOfMeasure.OfLength(grid?.MetresPerUnit ?? 1),
            IsNorthingFirst = grid?.KeepsAuthorityOrder == true,
        };
        return form with
        {
            HorizontalSrid = form.StatesHeights ? horizontal : form.Srid,
            FindOther = srid => OtherForm(system, form, srid),
        };
    }

    /// <summary>That of a type of coordinates, such as Projected&lt;Mga94Zone52&gt;.</summary>
    public static GeometryForm Of<TCoordinate>()
        where TCoordinate : struct, ICoordinate<TCoordinate> => TCoordinate.GeometryForm;

    /// <summary>
    /// The form of a geometry with an SRID, or null if that is another system's. One without an SRID has degrees, and
    /// its easting first.
    /// </summary>
    public GeometryForm? WithSrid(int srid)
    {
        if (srid > 0 && srid == Srid)
        {
            return this;
        }

        if (srid <= 0 || Srid <= 0)
        {
            return Unlabelled();
        }

        return FindOther is not null ? FindOther(srid)
            : srid == HorizontalSrid || srid == Srid3D ? this
            : null;
    }

    /// <summary>The same with heights on a vertical datum.</summary>
    internal GeometryForm WithHeights(int verticalCode) =>
        this with
        {
            Kind = SystemKind.Compound,
            Srid = SystemCodes.CompoundKey($"{Srid}", $"{verticalCode}") is { } key ? SystemCodes.SridOf(key) : Srid,
        };

    private static GeometryForm? OtherForm(ReferenceSystem system, GeometryForm form, int srid)
    {
        // A database may have its own number for a system that EPSG lacks.
        if (!ReferenceSystem.TryFromSrid(srid, out var other))
        {
            return system.Horizontal.Epsg == 0 ? form : null;
        }

        var isSame =
            RegisterKey.Of(other.Horizontal) == RegisterKey.Of(system.Horizontal)
            && other.IsGeocentric == system.IsGeocentric
            && (
                other.Vertical is null
                || (system.Vertical is { } own && RegisterKey.Of(own) == RegisterKey.Of(other.Vertical))
            );
        return isSame ? Of(other) : null;
    }

    private GeometryForm Unlabelled() =>
        Unit == UnitOfMeasure.Grad || IsNorthingFirst
            ? this with
            {
                Unit = Unit.IsAngle ? UnitOfMeasure.Degree : Unit,
                IsNorthingFirst = false,
            }
            : this;
}
