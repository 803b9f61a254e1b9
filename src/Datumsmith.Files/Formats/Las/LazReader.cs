namespace Datumsmith.Files.Formats.Las;

/// <summary>Unpacks a LAZ file's points through LASzip.</summary>
internal sealed unsafe class LazReader : IPointReader
{
    private readonly Laszip _library;
    private readonly LaszipPoint _point;
    private readonly int _length;

    public LazReader(LasInput input)
    {
        _length = input.Header.PointLength;
        _library = new(message => input.Damaged($"LASzip says \"{message}\""));
        try
        {
            _library.OpenReader(input.Name);
            _point = new(_library.Point, input.Header);
        }
        catch
        {
            _library.Dispose();
            throw;
        }
    }

    public void Read(Span<byte> records)
    {
        for (var at = 0; at < records.Length; at += _length)
        {
            _library.ReadPoint();
            _point.CopyTo(records.Slice(at, _length));
        }
    }

    public void Dispose() => _library.Dispose();
}
