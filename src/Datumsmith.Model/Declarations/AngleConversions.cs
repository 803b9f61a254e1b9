using static Datumsmith.Declarations.ProjectionKeys;

namespace Datumsmith.Declarations;

/// <summary>Methods that give the places of one datum other latitudes and longitudes, and move nothing.</summary>
internal static class AngleConversions
{
    public static readonly ParameterSpec PoleLatitude = ParameterSpec.One("pole-latitude", QuantitySpec.Latitude);
    public static readonly ParameterSpec PoleLongitude = ParameterSpec.One("pole-longitude", QuantitySpec.Longitude);
    public static readonly ParameterSpec TruePole = ParameterSpec.One(
        "longitude-of-true-pole",
        QuantitySpec.Longitude
    ) with
    {
        Default = "0 deg",
    };

    public static readonly MethodSpec RotatedPole = new("rotated-pole", "RotatedPole", Signature.DatumShift)
    {
        Parameters = [PoleLatitude, PoleLongitude, TruePole],
        Heights = HeightEffect.Keeps,
        IsConversion = true,
        Proj =
        [
            new("ob_tran", [PoleLatitude.Called("o_lat_p"), TruePole.Called("o_lon_p")])
            {
                Derived = (call, _, _) => [new("lon_0", Math.IEEERemainder(call.Number(PoleLongitude) + 180, 360))],
                Ending = "+o_proj=longlat",
            },
        ],
        Manual = new(
            Formula: "The rotated pole of the CF conventions, as in weather models",
            Range: "Everywhere",
            Accuracy: "1 µm"
        ),
    };

    public static readonly MethodSpec LongitudeWrap = new("longitude-wrap", "LongitudeWrap", Signature.DatumShift)
    {
        Parameters = [CentralMeridian],
        Heights = HeightEffect.Keeps,
        IsConversion = true,
        Proj = [new("longlat", [CentralMeridian.Called("lon_wrap")])],
        Manual = new(
            Formula: "Longitudes within 180° of a meridian, such as from 0° to 360°",
            Range: "Everywhere",
            Accuracy: "Exact"
        ),
    };

    public static readonly MethodSpec[] All = [RotatedPole, LongitudeWrap];
}
