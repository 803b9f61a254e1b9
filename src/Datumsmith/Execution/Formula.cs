using Datumsmith.Methods;

namespace Datumsmith;

/// <summary>
/// Calls the members of a method that make up one path. Every choice here is made when it is compiled.
/// </summary>
internal static class Formula<TMethod, TPath>
    where TMethod : struct, IMethod
    where TPath : struct
{
    // .NET 8 never inlines a method that calls a generic member of an interface. Such a one must not start unoptimised.
#if NET9_0_OR_GREATER
    private const MethodImplOptions CallsMethod = Inline;
#else
    private const MethodImplOptions CallsMethod = HotLoop;
#endif

    public static bool IsInHalves
    {
        [MethodImpl(Inline)]
        get => Has(Traits.ForwardInHalves, Traits.InverseInHalves);
    }

    public static bool HasSecondTry
    {
        [MethodImpl(Inline)]
        get => Has(Traits.FarForward | Traits.FallsBack, Traits.FarInverse | Traits.FallsBack);
    }

    [MethodImpl(Inline)]
    public static PointStatus Compute<T>(ref TMethod method, ref Point<T> point, ref Guard<T> guard)
        where T : struct, ILane<T> =>
        IsInHalves ? BothHalves(ref method, ref point, ref guard) : Whole(ref method, ref point, ref guard);

    [MethodImpl(Inline)]
    public static PointStatus BothHalves<T>(ref TMethod method, ref Point<T> point, ref Guard<T> guard)
        where T : struct, ILane<T>
    {
        Unsafe.SkipInit(out Halfway<T> halfway);
        var status = Begin(ref method, point, ref halfway, ref guard);
        return status == PointStatus.Ok ? Finish(ref method, ref point, halfway, ref guard) : status;
    }

    [MethodImpl(Inline)]
    public static PointStatus Whole<T>(ref TMethod method, ref Point<T> point, ref Guard<T> guard)
        where T : struct, ILane<T> => guard.Check(Unchecked(ref method, ref point, ref guard), point);

    [MethodImpl(CallsMethod)]
    public static PointStatus Begin<T>(
        ref TMethod method,
        in Point<T> point,
        ref Halfway<T> halfway,
        ref Guard<T> guard
    )
        where T : struct, ILane<T> =>
        typeof(TPath) == typeof(Forwards)
            ? method.BeginForward(point, ref halfway, ref guard)
            : method.BeginInverse(point, ref halfway, ref guard);

    [MethodImpl(CallsMethod)]
    public static PointStatus Finish<T>(
        ref TMethod method,
        ref Point<T> point,
        in Halfway<T> halfway,
        ref Guard<T> guard
    )
        where T : struct, ILane<T>
    {
        var status =
            typeof(TPath) == typeof(Forwards)
                ? method.FinishForward(ref point, halfway, ref guard)
                : method.FinishInverse(ref point, halfway, ref guard);
        return guard.Check(status, point);
    }

    [MethodImpl(CallsMethod)]
    private static PointStatus Unchecked<T>(ref TMethod method, ref Point<T> point, ref Guard<T> guard)
        where T : struct, ILane<T>
    {
        if (typeof(TPath) == typeof(Forwards))
        {
            return method.Forward(ref point, ref guard);
        }

        if (typeof(TPath) == typeof(Backwards))
        {
            return method.Inverse(ref point, ref guard);
        }

        return typeof(TPath) == typeof(FarForwards)
            ? method.ForwardFar(ref point, ref guard)
            : method.InverseFar(ref point, ref guard);
    }

    [MethodImpl(Inline)]
    private static bool Has(Traits forwards, Traits backwards) =>
        (typeof(TPath) == typeof(Forwards) && (TMethod.Traits & forwards) != 0)
        || (typeof(TPath) == typeof(Backwards) && (TMethod.Traits & backwards) != 0);
}

internal struct Forwards;

internal struct Backwards;

internal struct FarForwards;

internal struct FarBackwards;
