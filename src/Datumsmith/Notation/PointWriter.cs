using System.Globalization;

namespace Datumsmith.Notation;

/// <summary>Writes a point of any type in any format.</summary>
internal ref struct PointWriter
{
    private const int HeightDecimalsBesideAngles = 3;

    private readonly CoordinateForm _form;
    private readonly ReadOnlySpan<char> _formatText;
    private readonly PointFormat _format;
    private readonly NumberFormatInfo _culture;
    private TextCursor _text;

    public PointWriter(CoordinateForm form, Span<char> room, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        _form = form;
        _formatText = format;
        _format = PointFormat.Of(format, form.Axes);
        _culture =
            _format.Style == PointStyle.General
                ? NumberFormatInfo.InvariantInfo
                : NumberFormatInfo.GetInstance(provider);
        _text = new(room);
    }

    public bool TryWrite(Point<double> point, out int length)
    {
        if (_form.Axes == CoordinateAxes.Height)
        {
            WriteHeight(point.Third);
        }
        else if (_format.Style != PointStyle.General)
        {
            WritePlain(point);
        }
        else if (_form.VerticalId is null)
        {
            WriteGeneral(point);
        }
        else
        {
            _text.Add(GeneralForm.CompoundStart);
            WriteGeneral(point with { Third = 0 });
            _text.Add(GeneralForm.CompoundMiddle);
            WriteHeight(point.Third);
            _text.Add(GeneralForm.CompoundEnd);
        }

        return _text.Finish(out length);
    }

    private void WriteGeneral(Point<double> point)
    {
        var (afterFirst, afterSecond) = _form.Axes switch
        {
            CoordinateAxes.Geographic => ("°, ", "°, "),
            CoordinateAxes.Projected => (" E, ", " N, "),
            _ => (" m, ", " m, "),
        };
        _text.Add(_form.Id);
        _text.Add(" (");
        WriteNumber(point.First);
        _text.Add(afterFirst);
        WriteNumber(point.Second);
        _text.Add(afterSecond);
        WriteNumber(point.Third);
        _text.Add(" m)");
    }

    private void WritePlain(Point<double> point)
    {
        WriteCoordinate(point.First, "NS");
        _text.Add(' ');
        WriteCoordinate(point.Second, "EW");
        if (_form.Axes == CoordinateAxes.Geocentric)
        {
            _text.Add(' ');
            WriteNumber(point.Third);
        }
        else if (point.Third != 0 || _form.VerticalId is not null)
        {
            _text.Add(' ');
            WriteHeight(point.Third);
        }
    }

    private void WriteHeight(double metres)
    {
        // The decimals of an angle say nothing about those of a height.
        if (_form.Axes == CoordinateAxes.Geographic && _format.Style is not (PointStyle.General or PointStyle.Numeric))
        {
            _text.AddFixed(metres, HeightDecimalsBesideAngles, _culture);
        }
        else
        {
            WriteNumber(metres);
        }

        _text.Add(" m");
        if (_form.VerticalId is { } vertical)
        {
            _text.Add(' ');
            _text.Add(vertical);
        }
    }

    private void WriteNumber(double number)
    {
        if (_format.Style == PointStyle.Fixed)
        {
            _text.AddFixed(number, _format.Decimals, _culture);
        }
        else
        {
            _text.Add(number, _format.Style == PointStyle.Numeric ? _formatText : "", _culture);
        }
    }

    private void WriteCoordinate(double value, string hemispheres)
    {
        // NaN has no minutes either.
        if (!_format.IsSexagesimal || !(Math.Abs(value) <= RoundedAngle.MostDegrees))
        {
            WriteNumber(value);
            return;
        }

        var unitsPerPart = (ulong)Math.Round(Math.Pow(10, _format.Decimals));
        var angle = RoundedAngle.Of(value, _format.Style == PointStyle.Minutes ? 60 : 3600, unitsPerPart);
        if (_format.Style == PointStyle.Packed)
        {
            _text.Add(angle.IsNegative ? _culture.NegativeSign : "");
            _text.AddDigits(angle.Above / 60, 1);
            _text.Add(_culture.NumberDecimalSeparator);
            _text.AddDigits(angle.Above % 60, 2);
            _text.AddDigits(angle.Last, 2 + _format.Decimals);
            return;
        }

        var hasSeconds = _format.Style == PointStyle.Seconds;
        _text.AddDigits(hasSeconds ? angle.Above / 60 : angle.Above, 1);
        _text.Add('°');
        if (hasSeconds)
        {
            _text.AddDigits(angle.Above % 60, 2);
            _text.Add('\'');
        }

        _text.AddDigits(angle.Last / unitsPerPart, 2);
        if (_format.Decimals > 0)
        {
            _text.Add(_culture.NumberDecimalSeparator);
            _text.AddDigits(angle.Last % unitsPerPart, _format.Decimals);
        }

        _text.Add(hasSeconds ? '"' : '\'');
        _text.Add(hemispheres[angle.IsNegative ? 1 : 0]);
    }
}
