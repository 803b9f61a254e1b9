namespace Datumsmith.Files.Formats.Las;

/// <summary>Gives a cloud's points in order, as the records of a plain LAS file.</summary>
internal interface IPointReader : IDisposable
{
    /// <summary>Fills the span, which is a whole number of records long.</summary>
    void Read(Span<byte> records);
}

/// <summary>It keeps its own place, since the route may be chosen by a second reading of the same stream.</summary>
internal sealed class PlainPointReader(LasInput input) : IPointReader
{
    private long _position = input.Header.PointsStart;

    public void Read(Span<byte> records)
    {
        input.Stream.Position = _position;
        input.Stream.ReadExactly(records);
        _position += records.Length;
    }

    public void Dispose() { }
}
