using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Listing;
using Datumsmith.Surveying.Systems;

namespace Datumsmith.Surveying.Checking;

/// <summary>Says what a common offset in height looks like.</summary>
internal sealed class HeightBias(PointList file, PointList control, List<MatchedPoint> matches)
{
    /// <summary>The geoid lies from 106 m below the ellipsoid to 86 m above it.</summary>
    private const double LargestGeoidMetres = 110;

    /// <summary>A pole or a tripod is no taller, and few vertical datums are further apart.</summary>
    private const double LargestSetUpMetres = 3;

    private readonly List<MatchedPoint> _pairs = matches.FindAll(match => double.IsFinite(match.Residual.Up));

    public IEnumerable<Bias> Explain(double tolerance)
    {
        const double LeastMetres = 0.005;
        var size = Medians.Of(_pairs.Select(pair => Math.Abs(pair.Residual.Up)));
        if (!(size > Math.Max(tolerance / 2, LeastMetres)))
        {
            return [];
        }

        var bias = Medians.Of(_pairs.Select(pair => pair.Residual.Up));
        var scatter = Medians.Of(_pairs.Select(pair => Math.Abs(pair.Residual.Up - bias)));
        var found = InFeet(size, scatter) ?? (scatter < Math.Abs(bias) / 2 ? Common(bias) : null);
        return found is null ? [] : [found];
    }

    /// <summary>A ratio must fit at least as well as a constant, which it can do by chance on a flat site.</summary>
    private Bias? InFeet(double size, double scatter)
    {
        bool Fits(double ratio) =>
            Medians.Of(_pairs.Select(pair => Math.Abs((pair.Given.Third!.Value * ratio) - pair.Control.Third!.Value)))
                is var miss
            && miss < 0.01 * size
            && miss <= Math.Max(scatter, 0.01);

        var side =
            control.System.IsGeocentric ? null
            : Fits(LengthUnits.Foot) ? "file"
            : Fits(1 / LengthUnits.Foot) ? "control"
            : null;
        return side is null
            ? null
            : new(
                BiasKind.Foot,
                $"The heights look like feet against metres: the {side}'s are 3.28 times the other's. "
                    + "Give their unit in their heading, such as height_ft."
            );
    }

    private Bias? Common(double bias)
    {
        var described = $"The heights are {Math.Abs(bias):0.000} m {(bias > 0 ? "above" : "below")} the control's.";
        const string Cure =
            "Name the levels' vertical datum after their system, as in SYSTEM+Ahd, "
            + "and the heights are converted first.";
        var (own, other) = (file.HeightKind, control.HeightKind);
        if (own != other && own != HeightKind.Unlabelled && other != HeightKind.Unlabelled)
        {
            var (levels, ellipsoidal) = own == HeightKind.Levelled ? ("file", "control") : ("control", "file");
            return new(
                BiasKind.Geoid,
                $"{described} That looks like a geoid: the {levels} has levels, "
                    + $"and the {ellipsoidal} has ellipsoidal heights. {Cure}"
            );
        }

        return Math.Abs(bias) switch
        {
            > LargestGeoidMetres => new(
                BiasKind.Unexplained,
                $"{described} A site's own datum of levels gives such an offset."
            ),
            > LargestSetUpMetres => new(
                BiasKind.Geoid,
                $"{described} That looks like a geoid: one side may have ellipsoidal heights, "
                    + $"and the other levels. {Cure}"
            ),
            _ when _pairs.Count > 1 => new(
                BiasKind.Unexplained,
                $"{described} Another vertical datum or model of the geoid, "
                    + "a datum shift that the heights missed, or a wrong antenna height gives such an offset."
            ),
            _ => null,
        };
    }
}
