using System.Globalization;

namespace Datumsmith.Notation;

/// <summary>A point, or why the text is none. The words are constants, so that a failure allocates nothing.</summary>
/// <param name="Values">The point.</param>
/// <param name="Problem">What is wrong, or null.</param>
/// <param name="Subject">The value that it is wrong with, if it is about one.</param>
internal readonly record struct WrittenPoint(Point<double> Values, string? Problem, string? Subject = null)
{
    public bool HasThird { get; init; }

    /// <summary>Whether letters say which coordinate is which.</summary>
    public bool HasLetters { get; init; }

    public static WrittenPoint Refused(string problem, string? subject = null) => new(default, problem, subject);
}

/// <summary>Reads a point of any type. Text that could be two different points is refused.</summary>
/// <param name="form">Its type.</param>
/// <param name="style">How its angles must be written. General takes any way but packed.</param>
internal readonly struct PointReader(CoordinateForm form, PointStyle style)
{
    private bool IsGeographic => form.Axes == CoordinateAxes.Geographic;

    private bool NeedsThird => form.Axes == CoordinateAxes.Geocentric || form.VerticalId is not null;

    private string WrongCount =>
        (form.Axes, NeedsThird) switch
        {
            (CoordinateAxes.Geocentric, _) => "it needs X, Y and Z",
            (CoordinateAxes.Geographic, true) => "it needs a latitude, a longitude and a height on its vertical datum",
            (CoordinateAxes.Geographic, false) => "it needs a latitude and a longitude, and may have a height",
            (_, true) => "it needs an easting, a northing and a height on its vertical datum",
            _ => "it needs an easting and a northing, and may have a height",
        };

    public WrittenPoint Read(ReadOnlySpan<char> text, NumberFormatInfo culture)
    {
        text = text.Trim();
        if (text.Length > PointText.MostCharacters)
        {
            return WrittenPoint.Refused("it is too long");
        }

        if (form.VerticalId is not null && GeneralForm.TrySplitCompound(text, out var positionText, out var heightText))
        {
            var position = new PointReader(form with { VerticalId = null }, style).Read(positionText, culture);
            var height = new PointReader(form with { Axes = CoordinateAxes.Height }, style).Read(
                heightText,
                NumberFormatInfo.InvariantInfo
            );
            return height.Problem is null
                ? position with
                {
                    Values = position.Values with { Third = height.Values.Third },
                }
                : height;
        }

        var id = GeneralForm.TakeId(ref text);
        if (!id.IsEmpty && !id.Equals(form.Id, StringComparison.OrdinalIgnoreCase))
        {
            return WrittenPoint.Refused("it names another system");
        }

        if (!id.IsEmpty && form.VerticalId is not null)
        {
            return WrittenPoint.Refused("its height is ellipsoidal");
        }

        var namesVertical =
            form.VerticalId is { } vertical && text.EndsWith(vertical, StringComparison.OrdinalIgnoreCase);
        text = text[..^(namesVertical ? form.VerticalId!.Length : 0)].Trim();

        // What ToString() gives is the same in every culture. For a height, only its point shows that.
        var isGeneral = !id.IsEmpty || (namesVertical && form.Axes == CoordinateAxes.Height && text.Contains('.'));
        Span<char> standard = stackalloc char[text.Length];
        var problem = Punctuation.Standardise(
            text,
            isGeneral ? NumberFormatInfo.InvariantInfo : culture,
            standard,
            out var length
        );
        return problem is null ? ReadStandard(standard[..length]) : WrittenPoint.Refused(problem);
    }

    private static WrittenValue ReadHeight(ReadOnlySpan<char> text) =>
        WrittenValue.OfLength(text.Trim(), mayHaveLetter: false, isInMetres: true);

    /// <summary>Whether a value could start here: after a space, or next to a hemisphere.</summary>
    private static bool MayStart(ReadOnlySpan<char> text, int at) =>
        !char.IsWhiteSpace(text[at])
        && (
            char.IsWhiteSpace(text[at - 1]) || AngleText.IsHemisphere(text[at - 1]) || AngleText.IsHemisphere(text[at])
        );

    private WrittenValue ReadCoordinate(ReadOnlySpan<char> text) =>
        IsGeographic
            ? WrittenValue.OfAngle(text.Trim(), style == PointStyle.Packed)
            : WrittenValue.OfLength(text.Trim(), form.Axes == CoordinateAxes.Projected, form.MetresPerUnit == 1);

    private WrittenPoint ReadStandard(ReadOnlySpan<char> text)
    {
        if (form.Axes == CoordinateAxes.Height)
        {
            var height = ReadHeight(text);
            return new(
                new(0, 0, height.Number),
                height.Problem is null ? null : "it needs a number of metres on its vertical datum"
            );
        }

        if (!text.Contains(';'))
        {
            return Search(text);
        }

        Span<Range> fields = stackalloc Range[4];
        var count = text.Split(fields, ';');
        return count > 3
            ? WrittenPoint.Refused(WrongCount)
            : Join(
                ReadCoordinate(text[fields[0]]),
                ReadCoordinate(text[fields[1]]),
                count == 3 ? ReadHeight(text[fields[2]]) : null
            );
    }

    /// <summary>
    /// Spaces stand inside angles as well as between them, so every way to cut the text is tried. The two coordinates
    /// must have their letters alike. If several ways do, the one whose angles have as many parts as each other wins.
    /// </summary>
    private WrittenPoint Search(ReadOnlySpan<char> text)
    {
        var even = new Candidates();
        var uneven = new Candidates();
        for (var start = 1; start < text.Length; start++)
        {
            if (!MayStart(text, start) || ReadCoordinate(text[..start]) is not { Problem: null } first)
            {
                continue;
            }

            for (var end = start + 1; end <= text.Length; end++)
            {
                var isCut = end == text.Length || (char.IsWhiteSpace(text[end - 1]) && !char.IsWhiteSpace(text[end]));
                if (!isCut || ReadCoordinate(text[start..end]) is not { Problem: null } second)
                {
                    continue;
                }

                // A bare number after "128 58" is its seconds.
                WrittenValue? third = end == text.Length ? null : ReadHeight(text[end..]);
                var runsOn =
                    third is not null
                    && second.Parts > 1
                    && char.IsAsciiDigit(text[..end].TrimEnd()[^1])
                    && text[^1] != 'm';
                var lettersAreAlike =
                    (first.Letter == '\0') == (second.Letter == '\0') && first.LetterLeads == second.LetterLeads;
                if (third?.Problem is null && !runsOn && lettersAreAlike)
                {
                    ref var candidates = ref first.Parts == second.Parts ? ref even : ref uneven;
                    candidates = new(Join(first, second, third), candidates.Count + 1);
                }
            }
        }

        return (even.Count > 0 ? even : uneven) switch
        {
            { Count: 1, Last: var only } => only,
            { Count: 0 } => WhyNoWay(text),
            _ => WrittenPoint.Refused("it can be read in several ways. Put a semicolon between its values"),
        };
    }

    /// <summary>Where there is one plain place to cut the text, the cause lies in one of its two halves.</summary>
    private WrittenPoint WhyNoWay(ReadOnlySpan<char> text)
    {
        var gap = text.IndexOf(' ');
        var isPair = gap > 0 && !text[gap..].TrimStart().Contains(' ');
        return
            isPair
            && Join(ReadCoordinate(text[..gap]), ReadCoordinate(text[gap..]), third: null)
                is { Problem: not null } refusal
            ? refusal
            : WrittenPoint.Refused(WrongCount);
    }

    private WrittenPoint Join(WrittenValue first, WrittenValue second, WrittenValue? third)
    {
        if ((first.Problem ?? second.Problem ?? third?.Problem) is { } problem)
        {
            var subject = second.Problem is null ? "its third value" : "its second value";
            return WrittenPoint.Refused(problem, first.Problem is null ? subject : "its first value");
        }

        if (third is null && NeedsThird)
        {
            return WrittenPoint.Refused(WrongCount);
        }

        // Letters say which is which. The library has latitude first, and easting first.
        var lettersOfFirst = IsGeographic ? "NS" : "E";
        var lettersOfSecond = IsGeographic ? "EW" : "N";
        if (lettersOfSecond.Contains(first.Letter) || lettersOfFirst.Contains(second.Letter))
        {
            (first, second) = (second, first);
        }

        if (lettersOfSecond.Contains(first.Letter) || lettersOfFirst.Contains(second.Letter))
        {
            return WrittenPoint.Refused("its letters put both coordinates on one axis");
        }

        return new(
            new(first.Number, second.Number, third?.Number ?? 0),
            IsGeographic ? CheckAngles(first, second) : null
        )
        {
            HasThird = third is not null,
            HasLetters = first.Letter != '\0' || second.Letter != '\0',
        };
    }

    private string? CheckAngles(WrittenValue latitude, WrittenValue longitude)
    {
        var parts = style switch
        {
            PointStyle.General => 0,
            PointStyle.Minutes => 2,
            PointStyle.Seconds or PointStyle.Packed => 3,
            _ => 1,
        };
        if (parts > 0 && (latitude.Parts != parts || longitude.Parts != parts))
        {
            return "its angles are not in the format that was asked for";
        }

        if (Math.Abs(latitude.Number) > 90)
        {
            return "its latitude, which comes first, is past 90 degrees";
        }

        return Math.Abs(longitude.Number) > 360 ? "its longitude is past 360 degrees" : null;
    }

    private readonly record struct Candidates(WrittenPoint Last, int Count);
}
