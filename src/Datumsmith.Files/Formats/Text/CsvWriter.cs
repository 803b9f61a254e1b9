using System.Text;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Storage;
using Datumsmith.Files.Values;
using nietras.SeparatedValues;

namespace Datumsmith.Files.Formats.Text;

/// <summary>Writes another format's layer as UTF-8 text, between commas, or between tabs in a .tsv.</summary>
internal static class CsvWriter
{
    public static void Write(Job job, Layer layer)
    {
        var table = new FlatLayer(job, layer);
        var separator = FileNames.ExtensionOf(job.Request.Output) == ".tsv" ? '\t' : ',';
        using var text = new StreamWriter(
            job.OpenOutput(),
            new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            leaveOpen: true
        );
        using var writer = new SepWriterOptions(new Sep(separator)) { WriteHeader = false, Escape = true }.To(
            text,
            leaveOpen: true
        );
        foreach (var values in table.Rows().Select(row => row.Values).Prepend([.. table.Headings]))
        {
            using var row = writer.NewRow();
            for (var i = 0; i < values.Length; i++)
            {
                row[i].Set(LayerField.TextOf(values[i]));
            }
        }
    }
}
