namespace Datumsmith.Methods;

/// <summary>A projection whose published inverse is only approximate.</summary>
internal interface IForwardFormula
{
    /// <summary>Metres from the origin, of a latitude and a longitude from the central meridian in degrees.</summary>
    void Map<T>(in T latitude, in T fromMeridian, out T x, out T y)
        where T : struct, ILane<T>;
}

/// <summary>Inverts such a projection exactly, by Newton's method with differences for derivatives.</summary>
internal static class PlaneNewton
{
    private const int MostRounds = 20;
    private const double StepDegrees = 1e-6;

    /// <summary>
    /// The differences are good to a millionth, so a round that misses by less than this is the last.
    /// </summary>
    private const double LastMissMetres = 0.05;

    /// <summary>
    /// The short way from <see cref="MeridianArc.Guess"/>, by its slopes in place of differences. They are out by at most the
    /// square of the longitude plus <paramref name="bend"/>, so a round leaves that part of its miss. It refuses the lanes
    /// that are not within 20 nm after three.
    /// </summary>
    [MethodImpl(HotLoop)]
    public static bool SolveNear<TFormula, T>(
        in TFormula formula,
        in T x,
        in T y,
        in Halfway<T> guess,
        in T bend,
        out T latitude,
        out T fromMeridian,
        ref Guard<T> guard
    )
        where TFormula : struct, IForwardFormula
        where T : struct, ILane<T>
    {
        const int Rounds = 3;
        const double Near = 0.005;
        (latitude, fromMeridian, var perNorth, var perEast, var convergence) = guess;
        var slopeError = T.Fma(fromMeridian * fromMeridian, Radians * Radians, bend);
        guard.Within(slopeError, Near);

        var open = guard.Accepted;
        for (var round = 0; round < Rounds && open != 0; round++)
        {
            Unsafe.AsRef(in formula).Map(latitude, fromMeridian, out var hereX, out var hereY);
            var missX = x - hereX;
            var missY = y - hereY;
            latitude = T.Select(open, T.Fma(T.Fma(-convergence, missX, missY), perNorth, latitude), latitude);
            fromMeridian = T.Select(open, T.Fma(T.Fma(convergence, missY, missX), perEast, fromMeridian), fromMeridian);
            open &= T.Outside((T.Abs(missX) + T.Abs(missY)) * slopeError, 2e-8);
        }

        return guard.Refuse(open);
    }

    /// <summary>Improves a guess until it maps to (x, y). It refuses the lanes that do not settle.</summary>
    [MethodImpl(HotLoop)]
    public static bool Solve<TFormula, T>(
        in TFormula formula,
        in T x,
        in T y,
        ref T latitude,
        ref T fromMeridian,
        ref Guard<T> guard
    )
        where TFormula : struct, IForwardFormula
        where T : struct, ILane<T>
    {
        // A call through the read-only reference would copy the formula each time.
        ref var map = ref Unsafe.AsRef(in formula);
        T miss = 1;
        for (var round = 0; round < MostRounds && !guard.HasSettled(miss, LastMissMetres); round++)
        {
            map.Map(latitude, fromMeridian, out var hereX, out var hereY);
            map.Map(latitude + StepDegrees, fromMeridian, out var northX, out var northY);
            map.Map(latitude, fromMeridian + StepDegrees, out var eastX, out var eastY);
            northX -= hereX;
            northY -= hereY;
            eastX -= hereX;
            eastY -= hereY;

            // Cramer's rule.
            var missX = x - hereX;
            var missY = y - hereY;
            var scale = StepDegrees / ((eastX * northY) - (eastY * northX));
            latitude = T.IfLess(
                LastMissMetres,
                miss,
                T.Fma((eastX * missY) - (eastY * missX), scale, latitude),
                latitude
            );
            fromMeridian = T.IfLess(
                LastMissMetres,
                miss,
                T.Fma((missX * northY) - (missY * northX), scale, fromMeridian),
                fromMeridian
            );
            miss = T.IfLess(LastMissMetres, miss, T.Abs(missX) + T.Abs(missY), miss);
        }

        return guard.Within(miss, LastMissMetres);
    }
}
