using System.Runtime.InteropServices;
using Datumsmith.Files;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Formats.Text;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;

namespace Datumsmith.Tests.Formats;

/// <summary>A format of three columns of doubles, which can only be rewritten. The right values are PROJ's.</summary>
public sealed class PartialFormatTests : IDisposable
{
    private static readonly FileFormat Doubles = new("doubles", [".bin"], Traits.HasLabel) { Rewrite = Rewrite };

    private readonly TempFolder _folder = new();
    private readonly NoticeCollector _notices = new(progress: null, CancellationToken.None);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(null, 24.905)]
    [InlineData(UnlabelledHeights.Keep, 25)]
    public void Plain_columns_go_through_the_one_converter(UnlabelledHeights? heights, double height)
    {
        var result = Run(Doubles, heights);

        Assert.Equal((1, 1), (result.Converted, result.Failed));
        var values = MemoryMarshal.Cast<byte, double>(File.ReadAllBytes(_folder["b.bin"]));
        new[] { values[0], values[2], values[4] }.Near(0.001, 334000.478, 6252001.415, height);
        Assert.True(double.IsNaN(values[1]));
        Assert.Contains(
            _notices.Notices,
            notice => notice.Code == FileNoticeCodes.RecordFailed && notice.Message.Contains("point 2")
        );
    }

    [Fact]
    public void What_a_format_does_not_offer_is_refused() =>
        Assert.Contains(
            "cannot become another format",
            Assert.Throws<FileException>(() => Run(TextFormat.Any, heights: null)).Message,
            StringComparison.Ordinal
        );

    private static void Rewrite(Job job)
    {
        var values = MemoryMarshal.Cast<byte, double>(File.ReadAllBytes(job.Request.Input)).ToArray();
        var count = values.Length / 3;
        IEnumerable<Vertex> Vertices() =>
            Enumerable.Range(0, count).Select(i => new Vertex(values[i], values[count + i], values[(2 * count) + i]));

        var converter = job.Prepare(ColumnConverter.Source("a.bin", new("EPSG:28356", "its header"), Vertices));
        converter.Report.Enter(
            new ColumnConverter(converter).Convert(
                values.AsSpan(0, count),
                values.AsSpan(count, count),
                values.AsSpan(2 * count),
                firstRecord: 1
            )
        );
        job.OpenOutput().Write(MemoryMarshal.AsBytes(values.AsSpan()));
    }

    private Files.ConversionResult Run(FileFormat output, UnlabelledHeights? heights)
    {
        var input = _folder.Write("a.bin", MemoryMarshal.AsBytes<double>([334000, 1e30, 6252000, 0, 25, 0]).ToArray());
        using var job = new Job(
            new(input, _folder["b.bin"], "Mga2020Zone56") { Heights = heights },
            _notices,
            _ => Doubles,
            output
        );
        return job.Run();
    }
}
