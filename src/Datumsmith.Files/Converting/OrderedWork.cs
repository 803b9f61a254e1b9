namespace Datumsmith.Files.Converting;

/// <summary>
/// Works on the stretches of a file on all cores, and finishes them in their order on the calling thread. It keeps a few
/// workers and reuses them, so memory does not grow with the file.
/// </summary>
/// <param name="create">Makes a worker, which holds one stretch at a time.</param>
/// <param name="work">What may run on any thread.</param>
/// <param name="finish">What must be done in order, such as writing.</param>
internal sealed class OrderedWork<TWorker>(Func<TWorker> create, Action<TWorker> work, Action<TWorker> finish)
    where TWorker : class
{
    private const int MostThreads = 12;

    private readonly int _mostWorkers = Math.Min(Environment.ProcessorCount + 1, MostThreads) + 1;
    private readonly Queue<Started> _started = [];
    private readonly Stack<TWorker> _free = [];

    /// <summary>A worker to give the next stretch to. The oldest is finished first if all are busy.</summary>
    public TWorker Next()
    {
        if (_started.Count == _mostWorkers)
        {
            FinishOldest();
        }

        return _free.TryPop(out var worker) ? worker : create();
    }

    public void Start(TWorker worker, bool inBackground)
    {
        if (inBackground)
        {
            _started.Enqueue(new(worker, Task.Run(() => work(worker))));
            return;
        }

        work(worker);
        _started.Enqueue(new(worker, Task.CompletedTask));
    }

    /// <summary>For a stretch so large that no other should be in memory beside it.</summary>
    public void DoAlone(TWorker worker)
    {
        FinishAll();
        Start(worker, inBackground: false);
        FinishAll();
    }

    public void FinishAll()
    {
        while (_started.Count > 0)
        {
            FinishOldest();
        }
    }

    private void FinishOldest()
    {
        var (worker, task) = _started.Dequeue();
        task.GetAwaiter().GetResult();
        finish(worker);
        _free.Push(worker);
    }

    private sealed record Started(TWorker Worker, Task Task);
}
