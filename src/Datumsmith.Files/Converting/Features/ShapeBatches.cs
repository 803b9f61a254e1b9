using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Converting;

/// <summary>Converts batches of features on other cores, while the calling thread reads and writes them.</summary>
internal static class ShapeBatches
{
    /// <summary>A batch of fewer features is the last, or has large ones.</summary>
    private const int FewFeatures = 16;

    /// <param name="converter">Takes the counts too.</param>
    /// <param name="batches">Each may be reused once the next is asked for.</param>
    /// <param name="fraction">How much of the input has been read, if that is known.</param>
    /// <param name="write">Gets each converted feature, in order and on the calling thread.</param>
    public static void Convert<TFeature>(
        Converter converter,
        IEnumerable<IReadOnlyList<TFeature>> batches,
        Func<double?> fraction,
        Action<TFeature> write
    )
        where TFeature : Feature
    {
        void Finish(Worker<TFeature> worker)
        {
            converter.Report.Enter(worker.Counts, fraction: fraction());
            worker.Features.ForEach(write);
            worker.Features.Clear();
        }

        var work = new OrderedWork<Worker<TFeature>>(() => new(converter), worker => worker.Work(), Finish);
        foreach (var batch in batches)
        {
            var worker = work.Next();
            worker.Features.AddRange(batch);
            if (batch.Count < FewFeatures)
            {
                work.DoAlone(worker);
            }
            else
            {
                work.Start(worker, inBackground: true);
            }
        }

        work.FinishAll();
    }

    private sealed class Worker<TFeature>(Converter converter)
        where TFeature : Feature
    {
        private readonly ShapeConverter _shapes = new(converter);

        public List<TFeature> Features { get; } = [];

        public PointCounts Counts { get; private set; } = new();

        public void Work()
        {
            Counts = new();
            _shapes.Convert(Features, Counts);
        }
    }
}
