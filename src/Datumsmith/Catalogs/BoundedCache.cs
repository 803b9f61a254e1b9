using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;

namespace Datumsmith;

/// <summary>
/// Keeps the values that were used last, in two generations. When the newer is full, the older is dropped. A value that
/// is found in the older moves to the newer. Safe to share between threads, and a hit in the newer takes no lock.
/// </summary>
internal sealed class BoundedCache<TKey, TValue>(int generationSize)
    where TKey : notnull
{
    private readonly Lock _gate = new();
    private volatile ConcurrentDictionary<TKey, TValue> _newer = new();
    private volatile ConcurrentDictionary<TKey, TValue> _older = new();

    public bool TryGet(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        if (_newer.TryGetValue(key, out value))
        {
            return true;
        }

        if (!_older.TryGetValue(key, out value))
        {
            return false;
        }

        value = Add(key, value);
        return true;
    }

    /// <summary>Returns the value that is kept, which is another thread's if that came first.</summary>
    public TValue Add(TKey key, TValue value)
    {
        lock (_gate)
        {
            if (_newer.Count >= generationSize && !_newer.ContainsKey(key))
            {
                _older = _newer;
                _newer = new();
            }

            return _newer.GetOrAdd(key, value);
        }
    }
}
