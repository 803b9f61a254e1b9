namespace Datumsmith;

/// <summary>
/// An area of use, in degrees from the equator and Greenwich. West is greater than east where it spans the
/// antimeridian.
/// </summary>
/// <param name="South">The southern limit.</param>
/// <param name="North">The northern limit.</param>
/// <param name="West">The western limit.</param>
/// <param name="East">The eastern limit.</param>
/// <param name="Name">The area in words.</param>
/// <param name="Overlap">How far east and west of the limits a point is still valid, as in overlapping zones.</param>
public sealed record Area(double South, double North, double West, double East, string? Name = null, double Overlap = 0)
{
    /// <summary>Degrees of longitude from west to east.</summary>
    public double Width => East >= West ? East - West : East - West + 360;

    /// <summary>In proportion to its surface on a sphere, to sort areas by.</summary>
    public double Size => Width * (Math.Sin(North * Math.PI / 180) - Math.Sin(South * Math.PI / 180));

    /// <summary>Whether the point is inside, or in the overlap.</summary>
    public bool Contains(double latitude, double longitude)
    {
        const double Rounding = 1e-9;
        var east = longitude - (West - Overlap - Rounding);
        if (east is < 0 or >= 360)
        {
            east -= 360 * Math.Floor(east / 360);
        }

        return latitude >= South - Rounding
            && latitude <= North + Rounding
            && east <= Width + (2 * (Overlap + Rounding));
    }

    /// <summary>The part that two areas share, or null.</summary>
    public Area? Intersect(Area other)
    {
        var wide = Width >= other.Width ? this : other;
        var narrow = Width >= other.Width ? other : this;
        var south = Math.Max(South, other.South);
        var north = Math.Min(North, other.North);

        // The narrow area's limits, in degrees east of the wide one's western limit. Comparing their middles finds
        // the nearer way round the globe.
        var betweenMiddles = Math.IEEERemainder(narrow.West + (narrow.Width / 2) - wide.West - (wide.Width / 2), 360);
        var start = (wide.Width / 2) + betweenMiddles - (narrow.Width / 2);
        var end = start + narrow.Width;
        if (south > north || start > wide.Width || end < 0)
        {
            return null;
        }

        var westInside = wide.Width >= 360 || start >= 0;
        var eastInside = wide.Width >= 360 || end <= wide.Width;
        if (westInside && eastInside && south == narrow.South && north == narrow.North)
        {
            return narrow;
        }

        return new(south, north, westInside ? narrow.West : wide.West, eastInside ? narrow.East : wide.East);
    }

    /// <summary>The part that all share. Null if there are none, or they share nothing.</summary>
    internal static Area? Shared(IEnumerable<Area> areas)
    {
        Area? shared = null;
        foreach (var area in areas)
        {
            shared = shared is null ? area : shared.Intersect(area);
            if (shared is null)
            {
                break;
            }
        }

        return shared;
    }

    /// <summary>Whether all of a box is inside, or in the overlap.</summary>
    internal bool Encloses(Area box) =>
        Contains(box.South, box.West)
        && Contains(box.North, box.East)
        && (
            Width >= 360
            || (box.Width <= Width + (2 * Overlap) + 1e-6 && Contains(box.South, box.West + (box.Width / 2)))
        );

    /// <summary>The middles of the cells when it is cut into so many rows and columns.</summary>
    internal IEnumerable<LatticeNode> Lattice(int side) =>
        Enumerable
            .Range(0, side * side)
            .Select(i => new LatticeNode(
                South + ((North - South) * ((i / side) + 0.5) / side),
                Math.IEEERemainder(West + (Width * ((i % side) + 0.5) / side), 360)
            ));

    /// <summary>The first of two that are the same size. Null is larger than any.</summary>
    internal static Area? Smaller(Area? first, Area? second) =>
        first is null || (second is not null && second.Size < first.Size) ? second : first;

    /// <summary>
    /// How much of this area another covers, from 0 to 1. A point or a line is covered whole or not at all.
    /// </summary>
    internal double ShareIn(Area other)
    {
        var size = Size;
        if (size == 0)
        {
            return other.Contains(South, West) && other.Contains(North, East) ? 1 : 0;
        }

        return (Intersect(other)?.Size ?? 0) / size;
    }

    /// <inheritdoc/>
    public override string ToString()
    {
        static string Angle(double degrees, char plus, char minus) =>
            FormattableString.Invariant($"{Math.Abs(degrees):0.##} {(degrees < 0 ? minus : plus)}");
        static string Range(string first, string last) => first == last ? first : $"{first} to {last}";

        var latitudes = Range(Angle(South, 'N', 'S'), Angle(North, 'N', 'S'));
        var limits = $"{latitudes}, {Range(Angle(West, 'E', 'W'), Angle(East, 'E', 'W'))}";
        return Name is null ? limits : $"{Name} ({limits})";
    }
}

/// <summary>A place in an area, in degrees from the equator and Greenwich.</summary>
internal sealed record LatticeNode(double Latitude, double Longitude);
