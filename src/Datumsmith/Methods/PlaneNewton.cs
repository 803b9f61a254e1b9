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
