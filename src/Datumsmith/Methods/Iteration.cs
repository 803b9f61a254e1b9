namespace Datumsmith.Methods;

/// <summary>Inverts a method that moves latitude, longitude and height by a small, smooth amount.</summary>
internal static class Iteration
{
    /// <summary>A search ends only after a change of less than this many degrees, which is 20 micrometres.</summary>
    public const double LastChange = 2e-10;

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
        where T : struct, ILane<T> => Search(new OnLanes<TMethod, T>(method), ref point, guess, ref guard);

    /// <summary>The same for a shift that knows something of each lane, such as its epoch.</summary>
    [MethodImpl(Inline)]
    public static PointStatus Search<TShift, T>(TShift method, ref Point<T> point, Point<T> guess, ref Guard<T> guard)
        where TShift : struct, IShift<T>
        where T : struct, ILane<T>
    {
        // The point x with x + shift(x) = y is the limit of x <- y - shift(x).
        T previous = 0;
        var settled = 0;
        for (var round = 0; round < MostRounds && (guard.Accepted & ~settled) != 0; round++)
        {
            // A lane that has settled keeps its guess, and is spared its look-up.
            var open = guard;
            open.Refused |= settled;
            var status = method.ShiftAt(guess, out var shift, ref open);
            if (!guard.Refuse((status == PointStatus.Ok ? open.Refused : Guard<T>.AllLanes) & ~settled))
            {
                return status;
            }

            var next = new Point<T>(point.First - shift.First, point.Second - shift.Second, point.Third - shift.Third);
            if (settled != 0)
            {
                SetLanes(ref next, settled, guess);
            }

            var change = Change(guess, next);
            settled |= Guard<T>.AllLanes & ~Unsettled(previous, change);
            guess = next;
            previous = change;
        }

        if (!guard.Refuse(Guard<T>.AllLanes & ~settled))
        {
            return PointStatus.NoConvergence;
        }

        return Arrive(ref point, guess, ref guard);
    }

    /// <summary>In degrees. A metre of height counts as 1e-5 of them, which is about a metre on the ground.</summary>
    [MethodImpl(Inline)]
    public static T Change<T>(in Point<T> guess, in Point<T> next)
        where T : struct, ILane<T> =>
        T.Fma(
            T.Abs(next.Third - guess.Third),
            1e-5,
            T.Abs(next.First - guess.First) + T.Abs(next.Second - guess.Second)
        );

    /// <summary>The lanes that must go on, after two changes in a row of so many degrees.</summary>
    [MethodImpl(Inline)]
    public static int Unsettled<T>(T previous, T change)
        where T : struct, ILane<T> =>
        // The error left is about the change times the rate at which changes shrink. 2e-13 degrees is 20 nm.
        // That rate can be small by chance, so the change must be small too.
        T.Outside(change * change, T.Lesser(T.Fma(previous, 2e-13, 4e-26), LastChange * LastChange));

    [MethodImpl(Inline)]
    public static PointStatus Apply<TMethod, T>(ref readonly TMethod method, ref Point<T> point, ref Guard<T> guard)
        where TMethod : struct, IShift
        where T : struct, ILane<T>
    {
        var status = Unsafe.AsRef(in method).ShiftAt(point, out var shift, ref guard);
        return status == PointStatus.Ok ? Add(ref point, shift, ref guard) : status;
    }

    [MethodImpl(Inline)]
    public static PointStatus Add<T>(ref Point<T> point, in Point<T> shift, ref Guard<T> guard)
        where T : struct, ILane<T> =>
        Arrive(
            ref point,
            new(point.First + shift.First, point.Second + shift.Second, point.Third + shift.Third),
            ref guard
        );

    /// <summary>Puts the point at a place, whose longitude may have passed 180 degrees.</summary>
    [MethodImpl(Inline)]
    public static PointStatus Arrive<T>(ref Point<T> point, in Point<T> place, ref Guard<T> guard)
        where T : struct, ILane<T>
    {
        point = new(place.First, WrapDegrees(place.Second), place.Third);
        return guard.Within(point.First, 90) ? PointStatus.Ok : PointStatus.OutsideDomain;
    }

    private readonly struct OnLanes<TMethod, T>(TMethod method) : IShift<T>
        where TMethod : struct, IShift
        where T : struct, ILane<T>
    {
        private readonly TMethod _method = method;

        [MethodImpl(Inline)]
        public PointStatus ShiftAt(in Point<T> point, out Point<T> shift, ref Guard<T> guard) =>
            Unsafe.AsRef(in _method).ShiftAt(point, out shift, ref guard);
    }
}

/// <summary>A method given as the change in latitude and longitude (degrees) and height (metres) at a point.</summary>
internal interface IShift
{
    PointStatus ShiftAt<T>(Point<T> point, out Point<T> shift, ref Guard<T> guard)
        where T : struct, ILane<T>;
}

/// <summary>The same for one group of lanes.</summary>
internal interface IShift<T>
    where T : struct, ILane<T>
{
    PointStatus ShiftAt(in Point<T> point, out Point<T> shift, ref Guard<T> guard);
}
