using System.Runtime.ExceptionServices;

namespace Datumsmith;

/// <summary>Takes a sequence through a transform a block at a time.</summary>
internal static class SequenceBatches
{
    public static IEnumerable<TTo> Apply<TFrom, TTo>(Transform<TFrom, TTo> transform, IEnumerable<TFrom> points)
        where TFrom : struct, ICoordinate<TFrom>
        where TTo : struct, ICoordinate<TTo>
    {
        var waiting = new Waiting<TFrom, TTo>(transform);
        using var source = points.GetEnumerator();
        for (var hasMore = true; hasMore; )
        {
            try
            {
                while (!waiting.IsFull && (hasMore = source.MoveNext()))
                {
                    waiting.Add(source.Current);
                }
            }
            catch (Exception error)
            {
                waiting.Interrupt(error);
            }

            foreach (var result in waiting.Take())
            {
                yield return result;
            }

            waiting.ThrowIfInterrupted();
        }
    }

    /// <summary>A block ends as soon as the source has to wait, so that a live feed is never held up.</summary>
    public static async IAsyncEnumerable<TTo> ApplyAsync<TFrom, TTo>(
        Transform<TFrom, TTo> transform,
        IAsyncEnumerable<TFrom> points,
        [EnumeratorCancellation] CancellationToken cancellation
    )
        where TFrom : struct, ICoordinate<TFrom>
        where TTo : struct, ICoordinate<TTo>
    {
        var waiting = new Waiting<TFrom, TTo>(transform);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var source = points.GetAsyncEnumerator(stop.Token);
        Task<bool>? pending = null;
        try
        {
            for (var hasMore = true; hasMore; )
            {
                cancellation.ThrowIfCancellationRequested();
                try
                {
                    while (hasMore && !waiting.IsFull)
                    {
                        var next = pending is null ? source.MoveNextAsync() : new(pending);
                        if (!next.IsCompleted && !waiting.IsEmpty)
                        {
                            pending = next.AsTask();
                            break;
                        }

                        pending = null;
                        hasMore = await next.ConfigureAwait(false);
                        if (hasMore)
                        {
                            waiting.Add(source.Current);
                        }
                    }
                }
                catch (Exception error)
                {
                    waiting.Interrupt(error);
                }

                foreach (var result in waiting.Take())
                {
                    yield return result;
                }

                waiting.ThrowIfInterrupted();
            }
        }
        finally
        {
            // A source cannot be disposed while it is being read. Nobody wants what that read gives.
            if (pending is not null)
            {
                await stop.CancelAsync().ConfigureAwait(false);
                await ((Task)pending).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }

            await source.DisposeAsync().ConfigureAwait(false);
        }
    }

    /// <summary>The points that have been read. If the source throws, their results still come first.</summary>
    private sealed class Waiting<TFrom, TTo>(Transform<TFrom, TTo> transform)
        where TFrom : struct, ICoordinate<TFrom>
        where TTo : struct, ICoordinate<TTo>
    {
        private readonly TFrom[] _points = new TFrom[Block.Capacity];
        private readonly TTo[] _results = new TTo[Block.Capacity];
        private ExceptionDispatchInfo? _error;
        private int _count;

        public bool IsEmpty => _count == 0;

        public bool IsFull => _count == _points.Length;

        public void Add(TFrom point) => _points[_count++] = point;

        public void Interrupt(Exception error) => _error = ExceptionDispatchInfo.Capture(error);

        public void ThrowIfInterrupted() => _error?.Throw();

        public ArraySegment<TTo> Take()
        {
            var count = transform.Apply(_points.AsSpan(0, _count), _results).Count;
            _count = 0;
            return new(_results, 0, count);
        }
    }
}
