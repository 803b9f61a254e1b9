using System.Numerics;
using Datumsmith.Declarations;
using Datumsmith.Reading;
using Datumsmith.Survey;
using static System.FormattableString;
using static Datumsmith.Declarations.ProjectionKeys;

namespace Datumsmith.Definitions;

/// <summary>A map grid, scaled about a point so that its distances are those on the ground there.</summary>
/// <param name="Id">The new grid's id.</param>
/// <param name="Base">The map grid.</param>
/// <param name="Easting">The point's first coordinate on that grid.</param>
/// <param name="Northing">Its second.</param>
/// <param name="Scale">Ground distance over grid distance, which is one over the combined factor.</param>
public sealed record GroundGrid(string Id, GridDefinition Base, double Easting, double Northing, double Scale)
{
    private const double LargestScaleChange = 0.1;

    /// <summary>The coordinates that the point is to have, or null if it keeps its own.</summary>
    public (double Easting, double Northing)? Origin { get; init; }

    /// <summary>The C# namespace of the generated types.</summary>
    public string Namespace { get; init; } = "Datumsmith.Local";

    private Complex Pivot => InMetres(Easting, Northing);

    private Complex NewPivot => Origin is var (east, north) ? InMetres(east, north) : Pivot;

    /// <summary>The ground grid for a point at so many metres above the ellipsoid.</summary>
    /// <exception cref="TransformException">The point is not on the map.</exception>
    /// <exception cref="RouteException">The grid is tied to no datum.</exception>
    public static GroundGrid At(
        Catalog catalog,
        string id,
        GridDefinition grid,
        double easting,
        double northing,
        double height
    )
    {
        // So many decimals can be typed into a controller, and give the same coordinates there.
        const int Decimals = 10;
        var factors = new Reductions(catalog, new(grid)).FactorsAt(easting, northing, height);
        return new(id, grid, easting, northing, Math.Round(1 / factors.CombinedFactor, Decimals));
    }

    /// <summary>
    /// Its definition. Where the base's projection can take the scale, it is that projection with other numbers, which
    /// every format of export can hold. Otherwise it is a similarity on the base.
    /// </summary>
    /// <exception cref="ArgumentException">The id cannot be used, or the scale is not near one.</exception>
    public string ToYaml(Catalog catalog)
    {
        ArgumentNullException.ThrowIfNull(catalog);
        if (CSharpNames.Refuse(Id) is { } cause)
        {
            throw new ArgumentException($"The id '{Id}' {cause}.");
        }

        if (string.Equals(Id, Base.Id, StringComparison.OrdinalIgnoreCase))
        {
            throw new ArgumentException($"The id '{Id}' is that of the grid which is scaled.");
        }

        if (!(Math.Abs(Scale - 1) < LargestScaleChange))
        {
            throw new ArgumentException(Invariant($"A scale of {Scale} is too far from 1 for a ground grid."));
        }

        var shift = NewPivot - (Scale * Pivot);
        var similarity = PlaneMethods.Similarity.Call(Scale, 0.0, new[] { shift.Real, shift.Imaginary });
        var yaml = AsProjection(catalog) ?? Write(catalog, Base.Id, similarity);
        catalog.Parse(yaml);
        return yaml;
    }

    private static Parameter Changed(Parameter parameter, Func<double, double> change, string unit)
    {
        var value = change(parameter.Values[0]);
        return new(parameter.Key, NumberText.Exact(value, unit), value);
    }

    /// <summary>Null if the projection has no scale factor, or one that does more than scale.</summary>
    private string? AsProjection(Catalog catalog)
    {
        if (
            Base is not { Steps: [{ Spec.Signature: Signature.Projection, Inverse: false } call], Parent: { } datum }
            || !call.Has(ScaleFactor)
        )
        {
            return null;
        }

        // A nanometre is rounded away, so that the numbers are no longer than they need be.
        Parameter Scaled(Parameter each) =>
            each.Key == ScaleFactor.Key ? Changed(each, factor => Math.Round(factor * Scale, 15), "")
            : each.Key == FalseEasting.Key
                ? Changed(each, east => Math.Round(NewPivot.Real + (Scale * (east - Pivot.Real)), 8), "m")
            : each.Key == FalseNorthing.Key
                ? Changed(each, north => Math.Round(NewPivot.Imaginary + (Scale * (north - Pivot.Imaginary)), 8), "m")
            : each;

        var yaml = Write(catalog, datum, call with { Parameters = [.. call.Parameters.Select(Scaled)] });
        try
        {
            return IsScaledCopy(catalog.Parse(yaml)) ? yaml : null;
        }
        catch (DefinitionException)
        {
            return null;
        }
    }

    /// <summary>The point itself may be far off the map, as where coordinates are scaled about zero.</summary>
    private bool IsScaledCopy(Catalog catalog)
    {
        var datum = catalog.DatumOf(catalog.FindSystem(Id).Horizontal)!;
        var toBase = catalog.FindRoute(new ReferenceSystem(datum), new ReferenceSystem(Base));
        var toGround = catalog.FindRoute(datum.Id, Id);
        Complex On(Route route, LatticeNode node)
        {
            var (first, second, third) = (node.Latitude, node.Longitude - datum.PrimeMeridian, 0.0);
            route.TryTransform(ref first, ref second, ref third);
            return InMetres(first, second);
        }

        var misses = (Base.Area ?? new(-80, 80, -180, 180))
            .Lattice(side: 9)
            .Select(node => (On(toGround, node) - NewPivot - (Scale * (On(toBase, node) - Pivot))).Magnitude)
            .Where(double.IsFinite)
            .ToList();
        return misses.Count > 0 && misses.Max() < 1e-6;
    }

    private string Write(Catalog catalog, string parent, MethodCall call)
    {
        var origin = Origin is var (east, north) ? Invariant($", which becomes {east}, {north}") : "";
        var grid = new GridDefinition(Id, [call])
        {
            Parent = parent,
            MetresPerUnit = Base.MetresPerUnit,
            Westing = Base.Westing,
            Southing = Base.Southing,
            NorthingFirst = Base.NorthingFirst,
            Area = Base.Area,
            Source = Invariant($"{Base.Name ?? Base.Id}, scaled by {Scale} about {Easting}, {Northing}{origin}"),
        };
        return DefinitionWriter.Write(catalog, Namespace, [grid]);
    }

    private Complex InMetres(double first, double second) =>
        new Complex(Base.Westing ? -first : first, Base.Southing ? -second : second) * Base.MetresPerUnit;
}
