using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace Datumsmith.Notation;

/// <summary>The string, span and UTF-8 forms of writing and reading, which every coordinate type hands on to.</summary>
internal static class PointText
{
    /// <summary>More than three of the longest doubles, with two of the longest ids.</summary>
    public const int MostCharacters = 2048;

    public static string Format(CoordinateForm form, Point<double> point, string? format, IFormatProvider? provider)
    {
        Span<char> room = stackalloc char[MostCharacters];
        return new(room[..WriteWhole(form, point, room, format, provider)]);
    }

    public static bool TryFormat(
        CoordinateForm form,
        Point<double> point,
        Span<char> destination,
        out int written,
        ReadOnlySpan<char> format,
        IFormatProvider? provider
    ) => new PointWriter(form, destination, format, provider).TryWrite(point, out written);

    public static bool TryFormat(
        CoordinateForm form,
        Point<double> point,
        Span<byte> destination,
        out int written,
        ReadOnlySpan<char> format,
        IFormatProvider? provider
    )
    {
        Span<char> room = stackalloc char[MostCharacters];
        return Encoding.UTF8.TryGetBytes(
            room[..WriteWhole(form, point, room, format, provider)],
            destination,
            out written
        );
    }

    public static WrittenPoint Read(
        CoordinateForm form,
        ReadOnlySpan<char> text,
        IFormatProvider? provider,
        ReadOnlySpan<char> format = default
    ) =>
        new PointReader(form, PointFormat.Of(format, form.Axes).Style).Read(
            text,
            NumberFormatInfo.GetInstance(provider)
        );

    public static WrittenPoint Read(CoordinateForm form, ReadOnlySpan<byte> text, IFormatProvider? provider)
    {
        Span<char> room = stackalloc char[MostCharacters];
        return Utf8.ToUtf16(text, room, out _, out var length, replaceInvalidSequences: false) == OperationStatus.Done
            ? Read(form, room[..length], provider)
            : WrittenPoint.Refused("it is not UTF-8, or is too long");
    }

    public static Point<double> Parse(
        CoordinateForm form,
        ReadOnlySpan<char> text,
        IFormatProvider? provider,
        ReadOnlySpan<char> format = default
    ) =>
        Read(form, text, provider, format) is var point && point.Problem is null
            ? point.Values
            : throw Refusal(form, text, point);

    public static Point<double> Parse(CoordinateForm form, ReadOnlySpan<byte> text, IFormatProvider? provider) =>
        Read(form, text, provider) is var point && point.Problem is null
            ? point.Values
            : throw Refusal(form, Encoding.UTF8.GetString(text), point);

    /// <summary>Enough of some text for a message.</summary>
    public static string Quoted(ReadOnlySpan<char> text)
    {
        const int MostShown = 100;
        return text.Length > MostShown ? $"'{text[..MostShown]}...'" : $"'{text}'";
    }

    private static int WriteWhole(
        CoordinateForm form,
        Point<double> point,
        Span<char> room,
        ReadOnlySpan<char> format,
        IFormatProvider? provider
    ) =>
        TryFormat(form, point, room, out var length, format, provider)
            ? length
            : throw new FormatException($"The format gives more than {MostCharacters} characters.");

    private static FormatException Refusal(CoordinateForm form, ReadOnlySpan<char> text, WrittenPoint point)
    {
        var what =
            form.Axes == CoordinateAxes.Height
                ? $"a height on {form.Id}"
                : $"a point in {form.Id}{(form.VerticalId is null ? "" : "+" + form.VerticalId)}";
        return new($"{Quoted(text)} is not {what}: {$"{point.Subject} {point.Problem}".Trim()}.");
    }
}
