using Datumsmith.Methods;
using Datumsmith.Routing;

namespace Datumsmith.GroundMotion;

internal static class RateDisplacements
{
    /// <summary>What a year adds to a geocentric position.</summary>
    public static Displacement AsDisplacement(this FrameRates rates) =>
        Displacement.Of(rates.Translation, rates.Rotation, rates.Scale, RotationConvention.PositionVector);
}
