using System.Diagnostics.CodeAnalysis;

namespace Datumsmith.Lanes;

/// <summary>
/// The values that the first half of a formula hands to the second, which takes them in the same order.
/// </summary>
internal struct Halfway<T>
    where T : struct, ILane<T>
{
    public const int Capacity = 5;

    private T _a;
    private T _b;
    private T _c;
    private T _d;
    private T _e;

    /// <summary>Indexes are read a lane at a time, so they are left where they lie.</summary>
    [UnscopedRef]
    public readonly ref readonly Indexes<T> Indexes
    {
        [MethodImpl(Inline)]
        get => ref Unsafe.As<T, Indexes<T>>(ref Unsafe.AsRef(in _c));
    }

    [UnscopedRef]
    public readonly ref readonly Indexes<T> MoreIndexes
    {
        [MethodImpl(Inline)]
        get => ref Unsafe.As<T, Indexes<T>>(ref Unsafe.AsRef(in _d));
    }

    /// <summary><see cref="MoreIndexes"/>, after the others.</summary>
    [MethodImpl(Inline)]
    public void KeepMore(in Indexes<T> indexes) => Unsafe.As<T, Indexes<T>>(ref _d) = indexes;

    /// <summary>Two values, and then <see cref="Indexes"/>.</summary>
    [MethodImpl(Inline)]
    public void Keep(in Indexes<T> indexes, T a, T b)
    {
        Keep(a, b);
        Unsafe.As<T, Indexes<T>>(ref _c) = indexes;
    }

    [MethodImpl(Inline)]
    public void Keep(T a, T b)
    {
        _a = a;
        _b = b;
    }

    [MethodImpl(Inline)]
    public readonly void Deconstruct(out T a, out T b)
    {
        a = _a;
        b = _b;
    }

    [MethodImpl(Inline)]
    public void Keep(T a, T b, T c)
    {
        _a = a;
        _b = b;
        _c = c;
    }

    [MethodImpl(Inline)]
    public readonly void Deconstruct(out T a, out T b, out T c)
    {
        a = _a;
        b = _b;
        c = _c;
    }

    [MethodImpl(Inline)]
    public void Keep(T a, T b, T c, T d)
    {
        _a = a;
        _b = b;
        _c = c;
        _d = d;
    }

    [MethodImpl(Inline)]
    public readonly void Deconstruct(out T a, out T b, out T c, out T d)
    {
        a = _a;
        b = _b;
        c = _c;
        d = _d;
    }

    [MethodImpl(Inline)]
    public void Keep(T a, T b, T c, T d, T e)
    {
        _a = a;
        _b = b;
        _c = c;
        _d = d;
        _e = e;
    }

    [MethodImpl(Inline)]
    public readonly void Deconstruct(out T a, out T b, out T c, out T d, out T e)
    {
        a = _a;
        b = _b;
        c = _c;
        d = _d;
        e = _e;
    }
}
