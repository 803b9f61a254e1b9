using Datumsmith.Files.Notices;

namespace Datumsmith.Files.Recording;

/// <summary>Keeps a run's notices within bounds: equal ones once, and only so many about single records.</summary>
internal sealed class KeptNotices(CureWording wording)
{
    private const int MostRecordsOfFile = 1000;
    private const int MostRecordsOfRun = 20_000;

    private readonly Dictionary<string, Notice> _shared = [];
    private int _records;

    public OfFile Start() => new(this);

    private Notice Shared(Notice notice)
    {
        var worded = NoticeText.InWording(notice, wording);
        return _shared.TryAdd(worded.Message, worded) ? worded : _shared[worded.Message];
    }

    internal sealed class OfFile(KeptNotices run)
    {
        private readonly List<Notice> _kept = [];
        private int _records;
        private long _dropped;

        public void Keep(Notice notice)
        {
            if (RunNotices.IsOfRecord(notice) && (++_records > MostRecordsOfFile || run._records++ >= MostRecordsOfRun))
            {
                _dropped++;
                return;
            }

            _kept.Add(run.Shared(notice));
        }

        public Notice[] Finish() => _dropped == 0 ? [.. _kept] : [.. _kept, RunNotices.MoreRecords(_dropped)];
    }
}
