using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Formats.Las;

/// <summary>Writes a cloud again with new coordinates, a block at a time on all cores.</summary>
internal sealed class CloudRewriter(Job job, LasInput input)
{
    private readonly Converter _converter = CloudSource.Prepare(job, input);

    public void Run()
    {
        var chooser = new CloudCoding(_converter, input.Header);
        using var output = new LasOutput(job, input, _converter);

        // The scales are chosen from the header's bounds. Those may be wrong, and one pass then gives the true ones.
        var codings = chooser.For(chooser.Expected(FirstEpoch()));
        var bounds = Pass(output, codings, isFirst: true);
        if (!Hold(codings, bounds))
        {
            codings = chooser.For(bounds);
            Pass(output, codings, isFirst: false);
        }

        var old = input.Header.Codings;
        output.Header.Codings = [.. codings.Select((coding, axis) => coding ?? old[axis])];
        for (var axis = 0; axis < 3; axis++)
        {
            if (codings[axis] is var (scale, offset) && !bounds[axis].IsEmpty)
            {
                double Rounded(double value) => (Math.Round((value - offset) / scale) * scale) + offset;
                output.Header.SetBounds(axis, Rounded(bounds[axis].Min), Rounded(bounds[axis].Max));
                if (scale > chooser.FineEnough(axis))
                {
                    job.Note(CloudNotices.Coarsened("xyz"[axis], scale, chooser.FineEnough(axis)));
                }
            }
        }

        output.Finish();
    }

    private static bool Hold(AxisCoding?[] codings, Bounds[] bounds) =>
        codings.Zip(bounds, CloudCoding.Holds).All(holds => holds);

    private double FirstEpoch() =>
        _converter.ReadsEpochs
            ? CloudSource
                .Records(input)
                .Select(record => CloudSource.EpochOf(record.Span, input.Header.TimeOffset!.Value))
                .FirstOrDefault()
            : double.NaN;

    /// <summary>Converts and writes every point, and returns the bounds of the results.</summary>
    private Bounds[] Pass(LasOutput output, AxisCoding?[] codings, bool isFirst)
    {
        Bounds[] bounds = [new(), new(), new()];
        void Finish(CloudBlock block)
        {
            // LAS has no way to say that a point has no position, and to drop it would lose it.
            if (block.Counts.Failures is [var (record, cause), ..])
            {
                throw new FileException(
                    $"{input.Name}, point {record}: {cause}. A cloud is converted whole or not at all."
                );
            }

            for (var axis = 0; axis < 3; axis++)
            {
                bounds[axis].Add(block.Bounds[axis]);
            }

            _converter.Report.Enter(isFirst ? block.Counts : new(), fraction: (double)block.First / input.Count);
            output.Write(block.Records);
        }

        output.Start();
        using var reader = input.OpenPoints();
        var blocks = new OrderedWork<CloudBlock>(
            () => new(_converter, input.Header),
            block => block.Convert(codings),
            Finish
        );
        for (long next = 0; next < input.Count; )
        {
            var block = blocks.Next();
            next += block.Fill(reader, next, input.Count);
            blocks.Start(block, inBackground: next < input.Count);
        }

        blocks.FinishAll();
        return bounds;
    }
}
