namespace Datumsmith.Files.Values;

/// <summary>Writes attributes' values to a temporary file, and reads them back as they were.</summary>
internal static class ValueSpool
{
    /// <summary>Stands for an exact number, in place of its type.</summary>
    private const FieldType Exact = (FieldType)byte.MaxValue;

    public static object? Read(BinaryReader reader) =>
        (FieldType)reader.ReadByte() switch
        {
            FieldType.Unknown => null,
            FieldType.Boolean => reader.ReadBoolean(),
            FieldType.Integer => reader.ReadInt64(),
            FieldType.Real => reader.ReadDouble(),
            Exact => new ExactNumber(reader.ReadString()),
            FieldType.Date => DateOnly.FromDayNumber(reader.ReadInt32()),
            FieldType.DateTime => DateTime.FromBinary(reader.ReadInt64()),
            FieldType.Time => new TimeOnly(reader.ReadInt64()),
            FieldType.Json => new JsonText(reader.ReadString()),
            FieldType.Blob => ReadBytes(reader),
            _ => reader.ReadString(),
        };

    public static byte[] ReadBytes(BinaryReader reader) => reader.ReadBytes(reader.Read7BitEncodedInt());

    public static void WriteBytes(BinaryWriter writer, ReadOnlySpan<byte> bytes)
    {
        writer.Write7BitEncodedInt(bytes.Length);
        writer.Write(bytes);
    }

    /// <summary>A moment with an offset is never one of them: it stays text until it is written.</summary>
    public static void Write(BinaryWriter writer, object? value)
    {
        writer.Write((byte)(value is ExactNumber ? Exact : LayerField.TypeOf(value)));
        switch (value)
        {
            case null:
                break;
            case bool truth:
                writer.Write(truth);
                break;
            case long integer:
                writer.Write(integer);
                break;
            case double real:
                writer.Write(real);
                break;
            case DateOnly date:
                writer.Write(date.DayNumber);
                break;
            case DateTime time:
                writer.Write(time.ToBinary());
                break;
            case TimeOnly time:
                writer.Write(time.Ticks);
                break;
            case byte[] bytes:
                WriteBytes(writer, bytes);
                break;
            default:
                writer.Write(LayerField.TextOf(value));
                break;
        }
    }
}
