using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;
using Datumsmith.Files.Values;
using ParquetSharp;
using Encoding = System.Text.Encoding;

namespace Datumsmith.Files.Formats.Parquet;

/// <summary>What a column's stored numbers and bytes mean, by Parquet's "Logical Type Definitions".</summary>
internal sealed class LeafType
{
    private readonly LogicalTypeEnum _meaning;
    private readonly int _length;
    private readonly int _decimals;
    private readonly bool _isUnsigned;
    private readonly bool _isUtc;
    private readonly TimeUnit _unit;

    public LeafType(ColumnDescriptor column)
    {
        using var logical = LogicalTypeOf(column);
        _meaning = logical?.Type ?? LogicalTypeEnum.None;
        _length = column.TypeLength;
        _decimals = (logical as DecimalLogicalType)?.Scale ?? 0;
        _isUnsigned = logical is IntLogicalType { IsSigned: false };
        _isUtc = logical is TimestampLogicalType { IsAdjustedToUtc: true };
        _unit = (logical as TimestampLogicalType)?.TimeUnit ?? (logical as TimeLogicalType)?.TimeUnit ?? default;
        IsOwnGeometry = logical is null;
        Bits =
            column.PhysicalType is PhysicalType.Int32 or PhysicalType.Float && _meaning != LogicalTypeEnum.Decimal
                ? (logical is IntLogicalType { BitWidth: <= 16, IsSigned: true } ? 16 : 32)
                : 64;
        FieldType = (_meaning, column.PhysicalType) switch
        {
            (LogicalTypeEnum.Decimal, _) => _decimals > 0 ? FieldType.Real : FieldType.Integer,
            (LogicalTypeEnum.Date, _) => FieldType.Date,
            (LogicalTypeEnum.Timestamp, _) or (_, PhysicalType.Int96) => FieldType.DateTime,
            (LogicalTypeEnum.Json, _) => FieldType.Json,
            (LogicalTypeEnum.Time, _) => FieldType.Time,
            (LogicalTypeEnum.String or LogicalTypeEnum.Enum or LogicalTypeEnum.Uuid, _) => FieldType.Text,
            (LogicalTypeEnum.Float16, _) or (_, PhysicalType.Float or PhysicalType.Double) => FieldType.Real,
            (_, PhysicalType.Boolean) => FieldType.Boolean,
            (_, PhysicalType.Int32 or PhysicalType.Int64) => FieldType.Integer,
            _ => FieldType.Blob,
        };
    }

    public FieldType FieldType { get; }

    /// <summary>Those of a number.</summary>
    public int Bits { get; }

    /// <summary>Whether it has one of Parquet's own types of geometry, whose system the library cannot tell.</summary>
    public bool IsOwnGeometry { get; }

    public object ValueOf<T>(T stored)
        where T : unmanaged =>
        stored switch
        {
            int integer => FromInteger(_isUnsigned ? (uint)integer : integer),
            long integer => FromInteger(integer),
            float real => LayerField.FromSingle(real),
            ByteArray bytes => FromBytes(bytes.Pointer, bytes.Length),
            FixedLenByteArray bytes => FromBytes(bytes.Pointer, _length),
            Int96 moment => FromJulianDay(moment),
            _ => stored,
        };

    /// <summary>The only types of a leaf that the library has no class for are Geometry and Geography.</summary>
    private static LogicalType? LogicalTypeOf(ColumnDescriptor column)
    {
        try
        {
            return column.LogicalType;
        }
        catch (ArgumentOutOfRangeException)
        {
            return null;
        }
    }

    /// <summary>Spark's and Impala's old timestamp: the nanoseconds of the day, and then the Julian day.</summary>
    private static object FromJulianDay(Int96 moment)
    {
        const long JulianDayOf1970 = 2_440_588;
        var nanoseconds = ((long)moment.B << 32) | (uint)moment.A;
        var ticks = ((Int128)(moment.C - JulianDayOf1970) * TimeSpan.TicksPerDay) + (nanoseconds / 100);
        return Since1970(ticks, DateTimeKind.Unspecified) ?? (object)moment.ToString();
    }

    /// <summary>Null beyond the years 1 to 9999, where databases keep their infinities.</summary>
    private static DateTime? Since1970(Int128 ticks, DateTimeKind kind)
    {
        ticks += DateTime.UnixEpoch.Ticks;
        return ticks >= 0 && ticks <= DateTime.MaxValue.Ticks ? new DateTime((long)ticks, kind) : null;
    }

    private object FromInteger(long value) =>
        _meaning switch
        {
            LogicalTypeEnum.Decimal => FromDecimal(value),
            LogicalTypeEnum.Date when Since1970((Int128)value * TimeSpan.TicksPerDay, default) is { } day =>
                DateOnly.FromDateTime(day),
            LogicalTypeEnum.Timestamp when Since1970(TicksOf(value), _isUtc ? DateTimeKind.Utc : default) is { } time =>
                time,
            LogicalTypeEnum.Time when TicksOf(value) is var ticks && ticks >= 0 && ticks < TimeSpan.TicksPerDay =>
                new TimeOnly((long)ticks),
            _ when _isUnsigned && value < 0 => new ExactNumber(((ulong)value).ToString(CultureInfo.InvariantCulture)),
            _ => value,
        };

    private Int128 TicksOf(long value) =>
        _unit switch
        {
            TimeUnit.Millis => (Int128)value * TimeSpan.TicksPerMillisecond,
            TimeUnit.Micros => (Int128)value * TimeSpan.TicksPerMicrosecond,
            _ => value / TimeSpan.NanosecondsPerTick,
        };

    private object FromDecimal(BigInteger units)
    {
        var digits = BigInteger.Abs(units).ToString(CultureInfo.InvariantCulture).PadLeft(_decimals + 1, '0');
        var text = _decimals > 0 ? digits.Insert(digits.Length - _decimals, ".") : digits;
        return NumberDigits.Read(units.Sign < 0 ? "-" + text : text)!;
    }

    private object FromBytes(nint pointer, int length)
    {
        var bytes = new byte[length];
        if (length > 0)
        {
            Marshal.Copy(pointer, bytes, 0, length);
        }

        return _meaning switch
        {
            LogicalTypeEnum.String or LogicalTypeEnum.Enum => Encoding.UTF8.GetString(bytes),
            LogicalTypeEnum.Json => new JsonText(Encoding.UTF8.GetString(bytes)),
            LogicalTypeEnum.Decimal => FromDecimal(new(bytes, isBigEndian: true)),
            LogicalTypeEnum.Uuid => new Guid(bytes, bigEndian: true).ToString(),
            LogicalTypeEnum.Float16 => (double)BitConverter.ToHalf(bytes),
            _ => bytes,
        };
    }
}
