using System.Globalization;

namespace Datumsmith.Notation;

/// <summary>
/// Writes into a span, and remembers whether all of it fitted. It never boxes, even before it is optimised.
/// </summary>
internal ref struct TextCursor(Span<char> room)
{
    private readonly Span<char> _room = room;
    private int _length;
    private bool _overflowed;

    public void Add(scoped ReadOnlySpan<char> text) => Advance(text.TryCopyTo(_room[_length..]), text.Length);

    public void Add(char letter) => Add(new ReadOnlySpan<char>(in letter));

    public void Add(double number, scoped ReadOnlySpan<char> format, NumberFormatInfo culture) =>
        Advance(number.TryFormat(_room[_length..], out var written, format, culture), written);

    public void AddFixed(double number, int decimals, NumberFormatInfo culture) =>
        Add(number, ['F', Digit(decimals / 10), Digit(decimals % 10)], culture);

    /// <summary>With leading zeros, to at least so many digits.</summary>
    public void AddDigits(ulong number, int digits)
    {
        ReadOnlySpan<char> format = ['D', Digit(digits / 10), Digit(digits % 10)];
        Advance(number.TryFormat(_room[_length..], out var written, format, CultureInfo.InvariantCulture), written);
    }

    public readonly bool Finish(out int length)
    {
        length = _overflowed ? 0 : _length;
        return !_overflowed;
    }

    private static char Digit(int value) => (char)('0' + value);

    private void Advance(bool fitted, int length)
    {
        _overflowed |= !fitted;
        _length += fitted ? length : 0;
    }
}
