using System.Text;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>Writes tags as the input had them.</summary>
internal sealed class DxfTagWriter
{
    private readonly Stream _output;
    private readonly DxfLayout _layout;

    public DxfTagWriter(Stream output, DxfLayout layout)
    {
        _output = output;
        _layout = layout;
        output.Write(layout.Preamble);
    }

    public void Write(DxfTag tag) => _output.Write(tag.Raw ?? (_layout.CodeBytes == 0 ? AsText(tag) : AsBinary(tag)));

    private byte[] AsText(DxfTag tag)
    {
        FormattableString value = DxfTag.KindOf(tag.Code) switch
        {
            ValueKind.Text => $"{tag.Text}",
            ValueKind.Real when double.IsInteger(tag.Number) && Math.Abs(tag.Number) < 1e15 => $"{tag.Number + 0.0:F1}",
            _ => $"{tag.Number:R}",
        };
        return Encoding.Latin1.GetBytes(
            $"{tag.Code, 3}{_layout.NewLine}{FormattableString.Invariant(value)}{_layout.NewLine}"
        );
    }

    private byte[] AsBinary(DxfTag tag)
    {
        var code = BitConverter.GetBytes((ushort)tag.Code);
        var value = DxfTag.KindOf(tag.Code) switch
        {
            ValueKind.Real => BitConverter.GetBytes(tag.Number),
            ValueKind.Short => BitConverter.GetBytes((short)tag.Number),
            ValueKind.Whole => BitConverter.GetBytes((int)tag.Number),
            _ => Encoding.Latin1.GetBytes(tag.Text + '\0'),
        };
        return _layout.CodeBytes == 2 ? [.. code, .. value]
            : tag.Code < 255 ? [code[0], .. value]
            : [255, .. code, .. value];
    }
}
