using System.Numerics;
using Datumsmith.Fitting.Solving;

namespace Datumsmith.Fitting;

/// <summary>Looks for the mistakes that are often made with common points, and names them.</summary>
internal sealed class UsualMistakes(Catalog catalog, FitRequest request, Network network)
{
    /// <summary>A mistake is named only if mending it takes most of the misfit away.</summary>
    private const double Mended = 0.25;

    /// <summary>No two datums are so far apart, and no two zones so close.</summary>
    private const double FarApartMetres = 20_000;

    /// <summary>On flatter ground, in metres, a tilt could pass for a change of unit.</summary>
    private const double LeastRelief = 2;

    private const int MostSuspects = 8;

    /// <summary>Those that show before anything is fitted.</summary>
    public List<string> InLayout()
    {
        var source = network.SourcePlane();
        var target = Geometry.Plane(network.To, network.Target);
        var mirror = Mirror(source, target);
        string?[] found =
        [
            mirror,
            mirror is null ? Feet(source, target) : null,
            mirror is null ? Zone() : null,
            FeetInHeights(),
            Line(source),
        ];
        return [.. found.OfType<string>()];
    }

    /// <summary>
    /// Two points whose names are exchanged each miss by about the distance between them. Such a pair is tried the
    /// other way round.
    /// </summary>
    public List<string> InNames(Func<Network, Solution> solve, Solution solution)
    {
        var misses = Array.ConvertAll(solution.Misfits, misfit => misfit.Horizontal);
        var plane = Geometry.Plane(network.To, network.Target);
        var suspects = Enumerable
            .Range(0, network.Count < 4 ? 0 : network.Count)
            .OrderByDescending(i => misses[i])
            .Take(MostSuspects)
            .ToList();
        var pairs =
            from a in suspects
            from b in suspects
            let apart = Math.Sqrt((plane[a] - plane[b]).LengthSquared)
            where
                a < b
                && apart > 0
                && Math.Max(misses[a], misses[b]) > Mended * apart
                && Math.Min(misses[a], misses[b]) < 2 * apart
            let exchanged = TryExchanged(solve, a, b)
            where
                exchanged is not null
                && exchanged.All.SumOfSquares < 0.75 * solution.All.SumOfSquares
                && Math.Max(exchanged.Misfits[a].Horizontal, exchanged.Misfits[b].Horizontal) < Mended * apart
            orderby exchanged.All.SumOfSquares
            select (First: network.Points[a].Name, Second: network.Points[b].Name);

        HashSet<string> named = [];
        return
        [
            .. pairs
                .Where(pair => !named.Contains(pair.Second) && named.Add(pair.First) && named.Add(pair.Second))
                .Select(pair =>
                    $"The names {pair.First} and {pair.Second} look exchanged in one file: "
                    + "each fits in the other's place."
                ),
        ];
    }

    /// <summary>
    /// The best similarity, z' = a z, between the centred points, and the RMS that it leaves as a share of their
    /// spread.
    /// </summary>
    private static (double Scale, double Misfit) Similarity(
        IEnumerable<PlanePoint> source,
        IEnumerable<PlanePoint> target
    )
    {
        static Complex[] Centred(IEnumerable<PlanePoint> points)
        {
            var middle = new Complex(points.Average(point => point.X), points.Average(point => point.Y));
            return [.. points.Select(point => new Complex(point.X, point.Y) - middle)];
        }

        static double Squares(IEnumerable<Complex> points) => points.Sum(point => point.Magnitude * point.Magnitude);

        var from = Centred(source);
        var to = Centred(target);
        var factor = from.Zip(to, (a, b) => Complex.Conjugate(a) * b).Aggregate(Complex.Add) / Squares(from);
        return (factor.Magnitude, Math.Sqrt(Squares(from.Zip(to, (a, b) => b - (factor * a))) / Squares(to)));
    }

    private static PlanePoint[] Swapped(SystemDefinition system, Columns columns) =>
        Geometry.Plane(system, columns with { First = columns.Second, Second = columns.First });

    private static bool IsFootOrItsInverse(double scale, double tolerance) =>
        Math.Abs((Math.Min(scale, 1 / scale) / Datumsmith.Feet.International) - 1) < tolerance;

    private static string? Feet(PlanePoint[] source, PlanePoint[] target)
    {
        var scale = Similarity(source, target).Scale;
        if (!IsFootOrItsInverse(scale, tolerance: 0.005))
        {
            return null;
        }

        var (inFeet, inMetres) = scale > 1 ? ("target", "source") : ("source", "target");
        return FormattableString.Invariant(
                $"The scale is {scale:F4}, so the {inFeet} looks to be in feet and the {inMetres} in metres. "
            ) + "Say so in a header, as in 'easting (ft)', or define the grid with its unit.";
    }

    /// <summary>A height plane would hide part of this mistake in its slopes.</summary>
    private string? FeetInHeights()
    {
        var rows = Enumerable.Range(0, network.Count).Where(i => network.HasHeights[i]).ToList();
        var source = rows.ConvertAll(i => new PlanePoint(network.Source.Third[i], 0));
        if (rows.Count < 3 || source.Max(point => point.X) - source.Min(point => point.X) < LeastRelief)
        {
            return null;
        }

        var (scale, misfit) = Similarity(source, rows.ConvertAll(i => new PlanePoint(network.Target.Third[i], 0)));
        if (!(misfit < 0.1) || !IsFootOrItsInverse(scale, tolerance: 0.05))
        {
            return null;
        }

        return $"The {(scale > 1 ? "target" : "source")}'s heights look to be in feet, and the other's in metres. "
            + "Say so in a header, as in 'height (ft)'.";
    }

    private string? Mirror(PlanePoint[] source, PlanePoint[] target)
    {
        // Points on a line are their own mirror image.
        var asGiven = Similarity(source, target).Misfit;
        if (network.Count < 3 || !(asGiven > 0.01))
        {
            return null;
        }

        bool Mends(PlanePoint[] from, PlanePoint[] to) => Similarity(from, to).Misfit < Mended * asGiven;

        var inSource = Mends(Swapped(network.From, network.Source), target);
        var inTarget = Mends(source, Swapped(network.To, network.Target));
        if (!inSource && !inTarget)
        {
            return null;
        }

        var isOnGrid = inTarget ? request.To.Horizontal is GridDefinition : request.From.Horizontal is GridDefinition;
        var axes = isOnGrid ? "easting and northing" : "latitude and longitude";
        return $"One set of points is a mirror image of the other: {axes} look swapped in one file, "
            + "or one of a grid's axes runs the other way.";
    }

    private string? Line(PlanePoint[] source)
    {
        var spread = Spread.Of(source);
        if (network.Count < 3 || !spread.IsNearlyLine || request.Method == FitMethod.Translation)
        {
            return null;
        }

        var outcome = Geometry.NeedsArea(request.Method)
            ? "The fit is weak away from that line."
            : "Swapped axes would hardly show.";
        var size = FormattableString.Invariant($"{spread.Along:0.##} m along it and {spread.Across:0.##} m across");
        return $"The points lie nearly on a line: their spread is {size}. {outcome}";
    }

    /// <summary>
    /// A wrong zone gives sound coordinates in the wrong place, so it shows only if both ends are on the globe.
    /// </summary>
    private string? Zone()
    {
        var point = network.Points[0];
        if (
            PlaceOf(request.From, point.Source) is not { } source
            || PlaceOf(request.To, point.Target) is not { } target
            || Apart(source, target) < FarApartMetres
        )
        {
            return null;
        }

        var better =
            OtherZone("source", request.From, point.Source, target)
            ?? OtherZone("target", request.To, point.Target, source)
            ?? "one system may be the wrong zone, or the wrong grid";
        return FormattableString.Invariant(
            $"The two sets of points lie {Apart(source, target) / 1000:F0} km apart on the globe: {better}."
        );
    }

    private static double Apart(Position a, Position b)
    {
        var perDegree = Columns.MetresPerDegree(World.Wgs84.Ellipsoid, (a.First + b.First) / 2);
        return double.Hypot(
            (a.First - b.First) * perDegree.North,
            Math.IEEERemainder(a.Second - b.Second, 360) * perDegree.East
        );
    }

    /// <summary>Names the zone of a grid's own family that puts a point near a place.</summary>
    private string? OtherZone(string end, ReferenceSystem system, Position point, Position place)
    {
        var zones = system.Horizontal is GridDefinition { Family: { } family }
            ? catalog.FindFamily(family)?.Zones
            : null;
        var right = zones?.FirstOrDefault(zone =>
            PlaceOf(new(zone), point) is { } there && Apart(there, place) < FarApartMetres
        );
        return right is null ? null : $"{system} looks like the wrong zone for the {end}, which fits {right.Id}";
    }

    /// <summary>Latitude, and longitude from Greenwich. Null if the system has no datum.</summary>
    private Position? PlaceOf(ReferenceSystem system, Position point)
    {
        if (catalog.Graph.DatumOf(system.Horizontal.Id) is not { } datum)
        {
            return null;
        }

        var place = Columns
            .Of([point])
            .Through(catalog.FindRoute(system with { Via = null, Vertical = null }, new ReferenceSystem(datum)));
        return double.IsNaN(place.First[0]) ? null : new(place.First[0], place.Second[0] + datum.PrimeMeridian);
    }

    private Solution? TryExchanged(Func<Network, Solution> solve, int a, int b)
    {
        int[] rows = [.. Enumerable.Range(0, network.Count)];
        (rows[a], rows[b]) = (b, a);
        try
        {
            return solve(network with { Target = network.Target.Pick(rows) });
        }
        catch (FitException)
        {
            return null;
        }
    }
}
