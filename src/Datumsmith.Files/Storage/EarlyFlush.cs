using Microsoft.Win32.SafeHandles;

namespace Datumsmith.Files.Storage;

/// <summary>
/// Sends a growing file to the disk while it is being written. An output is on the disk before it takes its name, and the
/// wait for that would otherwise be a quarter of a long run.
/// </summary>
internal sealed class EarlyFlush : IDisposable
{
    private const int LookEveryMilliseconds = 20;
    private const long BytesAtOnce = 2 << 20;

    private readonly ManualResetEventSlim _isDone = new(initialState: false, spinCount: 0);
    private readonly Thread _thread;
    private IOException? _error;

    public EarlyFlush(SafeFileHandle file)
    {
        _thread = new(() => Run(file)) { IsBackground = true };
        _thread.Start();
    }

    /// <summary>Stops, and throws if a flush has failed. The system reports that only once.</summary>
    public void Finish()
    {
        Dispose();
        if (_error is not null)
        {
            throw _error;
        }
    }

    public void Dispose()
    {
        _isDone.Set();
        _thread.Join();
    }

    private void Run(SafeFileHandle file)
    {
        try
        {
            long flushed = 0;
            while (!_isDone.Wait(LookEveryMilliseconds))
            {
                if (RandomAccess.GetLength(file) is var length && length - flushed >= BytesAtOnce)
                {
                    RandomAccess.FlushToDisk(file);
                    flushed = length;
                }
            }
        }
        catch (IOException error)
        {
            _error = error;
        }
        catch (Exception error) when (error is ObjectDisposedException or UnauthorizedAccessException)
        {
            // The writer has closed it, or the last flush will say the same.
        }
    }
}
