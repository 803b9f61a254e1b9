namespace Datumsmith.Notation;

/// <summary>The text that ToString() gives, which names the point's system.</summary>
internal static class GeneralForm
{
    public const string CompoundStart = "Compound { Position = ";
    public const string CompoundMiddle = ", Height = ";
    public const string CompoundEnd = " }";

    public static bool TrySplitCompound(
        ReadOnlySpan<char> text,
        out ReadOnlySpan<char> position,
        out ReadOnlySpan<char> height
    )
    {
        var middle = text.IndexOf(CompoundMiddle, StringComparison.Ordinal);
        var isCompound =
            text.StartsWith(CompoundStart, StringComparison.Ordinal)
            && middle >= CompoundStart.Length
            && text[(middle + CompoundMiddle.Length)..].EndsWith(CompoundEnd, StringComparison.Ordinal);
        position = isCompound ? text[CompoundStart.Length..middle] : default;
        height = isCompound ? text[(middle + CompoundMiddle.Length)..^CompoundEnd.Length] : default;
        return isCompound;
    }

    /// <summary>Returns the id before the brackets, if any, and leaves what is inside them.</summary>
    public static ReadOnlySpan<char> TakeId(scoped ref ReadOnlySpan<char> text)
    {
        var whole = text;
        var bracket = whole.IndexOf('(');
        if (bracket < 0 || whole[^1] != ')')
        {
            return default;
        }

        text = whole[(bracket + 1)..^1];
        return whole[..bracket].Trim();
    }
}
