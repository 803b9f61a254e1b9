namespace Datumsmith.Lanes;

/// <summary>
/// The values that the first half of a formula hands to the second, which takes them in the same order.
/// </summary>
internal struct Halfway<T>
{
    public const int Capacity = 5;

    private T _a;
    private T _b;
    private T _c;
    private T _d;
    private T _e;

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
