namespace Datumsmith.Methods;

/// <summary>Inverts a method that moves latitude, longitude and height by a small, smooth amount.</summary>
internal static class Iteration
{
    private const int MostRounds = 50;

    /// <summary>
    /// Replaces the point with the one that the method takes to it, starting the search at <paramref name="guess"/>.
    /// </summary>
    [MethodImpl(Inline)]
    public static PointStatus Invert<TMethod, T>(
        ref readonly TMethod method,
        ref Point<T> point,
        Point<T> guess,
        ref Guard<T> guard
    )
        where TMethod : struct, IShift
        where T : struct, ILane<T>
    {
        // The point x with x + shift(x) = y is the limit of x <- y - shift(x). In a change, a metre of height counts as
        // 1e-5 degrees, which is about a metre on the ground.
        T previous = 0;
        T isOpen = 1;
        var settled = 0;
        for (var round = 0; round < MostRounds && (guard.Accepted & ~settled) != 0; round++)
        {
            // A lane that has settled keeps its guess, and is spared its look-up.
            var open = guard;
            open.Refused |= settled;
            var status = Unsafe.AsRef(in method).ShiftAt(guess, out var shift, ref open);
            if (!guard.Refuse((status == PointStatus.Ok ? open.Refused : Guard<T>.AllLanes) & ~settled))
            {
                return status;
            }

            var next = new Point<T>(
                T.IfLess(0, isOpen, point.First - shift.First, guess.First),
                T.IfLess(0, isOpen, point.Second - shift.Second, guess.Second),
                T.IfLess(0, isOpen, point.Third - shift.Third, guess.Third)
            );
            var change = T.Fma(
                T.Abs(next.Third - guess.Third),
                1e-5,
                T.Abs(next.First - guess.First) + T.Abs(next.Second - guess.Second)
            );

            // The error left is about the change times the rate at which changes shrink. 2e-13 degrees is 20 nm.
            // That rate can be small by chance, so the change must be small too.
            isOpen = T.IfLess(T.Fma(previous, 2e-13, 4e-26), change * change, 1, T.IfLess(2e-10, change, 1, 0));
            settled = Guard<T>.AllLanes & ~T.Outside(isOpen, 0);
            guess = next;
            previous = change;
        }

        if (!guard.Refuse(Guard<T>.AllLanes & ~settled))
        {
            return PointStatus.NoConvergence;
        }

        point = new(guess.First, WrapDegrees(guess.Second), guess.Third);
        return guard.Within(guess.First, 90) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    [MethodImpl(Inline)]
    public static PointStatus Apply<TMethod, T>(ref readonly TMethod method, ref Point<T> point, ref Guard<T> guard)
        where TMethod : struct, IShift
        where T : struct, ILane<T>
    {
        var status = Unsafe.AsRef(in method).ShiftAt(point, out var shift, ref guard);
        point = new(point.First + shift.First, WrapDegrees(point.Second + shift.Second), point.Third + shift.Third);
        return status != PointStatus.Ok || guard.Within(point.First, 90) ? status : PointStatus.OutsideDomain;
    }
}

/// <summary>A method given as the change in latitude and longitude (degrees) and height (metres) at a point.</summary>
internal interface IShift
{
    PointStatus ShiftAt<T>(Point<T> point, out Point<T> shift, ref Guard<T> guard)
        where T : struct, ILane<T>;
}
