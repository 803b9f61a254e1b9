namespace Datumsmith;

/// <summary>A gravity-related height on one vertical datum.</summary>
/// <typeparam name="TVertical">The vertical datum.</typeparam>
/// <param name="Metres">Up from the datum's zero.</param>
public readonly record struct Height<TVertical>(double Metres)
    where TVertical : struct, IVerticalDatum
{
    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{Metres} m {TVertical.Id}");
}
