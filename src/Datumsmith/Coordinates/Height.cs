using System.Text.Json.Serialization;

namespace Datumsmith;

/// <summary>A gravity-related height on one vertical datum.</summary>
/// <typeparam name="TVertical">The vertical datum.</typeparam>
/// <param name="Metres">Up from the datum's zero.</param>
public readonly partial record struct Height<TVertical>(
    [property: JsonRequired, JsonIgnore(Condition = JsonIgnoreCondition.Never)] double Metres
)
    where TVertical : struct, IVerticalDatum
{
    private static CoordinateForm Form =>
        new(CoordinateAxes.Height, TVertical.Id, TVertical.Epsg) { VerticalId = TVertical.Id };

    private Point<double> Values => new(0, 0, Metres);
}
