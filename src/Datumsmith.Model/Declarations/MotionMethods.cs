namespace Datumsmith.Declarations;

/// <summary>Methods that move a point from one epoch to another by a steady velocity.</summary>
internal static class MotionMethods
{
    public static readonly ParameterSpec FromEpoch = ParameterSpec.One("from-epoch", new(Dimension.Year, 1800, 2200));

    public static readonly ParameterSpec ToEpoch = FromEpoch with { Key = "to-epoch" };

    /// <summary>
    /// How the points' frame drifts against that of the velocities, in the position vector convention.
    /// </summary>
    private static readonly ParameterSpec[] Rates =
    [
        HelmertKeys.TranslationRate with
        {
            Default = "[0 m/yr, 0 m/yr, 0 m/yr]",
        },
        HelmertKeys.RotationRate with
        {
            Default = "[0 mas/yr, 0 mas/yr, 0 mas/yr]",
        },
        HelmertKeys.ScaleRate with
        {
            Default = "0 ppb/yr",
        },
    ];

    public static readonly MethodSpec GroundMotion = new("ground-motion", "ModelledMotion", Signature.DatumShift)
    {
        Ellipsoids = Ellipsoids.SourceAndTarget,
        Parameters = [ToEpoch, .. Rates],
        Heights = HeightEffect.Shifts,
        IsTimed = true,
        Manual = new(
            Formula: "The years times the velocity of the [built-in model](motion.md#the-built-in-model)",
            Range: "Everywhere; epochs 1800 to 2200",
            Accuracy: "1 µm"
        ),
    };

    public static readonly MethodSpec VelocitySurface = new("velocity-surface", "VelocitySurface", Signature.DatumShift)
    {
        Ellipsoids = Ellipsoids.SourceAndTarget,
        Parameters = [ParameterSpec.File, ParameterSpec.Checksum, ToEpoch, .. Rates],
        Heights = HeightEffect.Shifts,
        IsTimed = true,
        Proj =
        [
            new("deformation", [ToEpoch.Called("t_epoch")])
            {
                Space = ProjSpace.Geocentric,
                FileKey = "grids",
                Derived = Shape,
                IsOtherWay = true,
                OnlyIf = call => Rates.All(key => call.Numbers(key).All(rate => rate == 0)),
            },
        ],
        Manual = new(
            Formula: "The years times a bilinear velocity east, north and up [2]",
            Range: "On the surface; epochs 1800 to 2200",
            Accuracy: "0.1 mm"
        ),
    };

    public static readonly MethodSpec VelocityOffset = new("velocity-offset", "VelocityOffset", Signature.DatumShift)
    {
        Ellipsoids = Ellipsoids.SourceAndTarget,
        Parameters = [ParameterSpec.File, ParameterSpec.Checksum, FromEpoch, ToEpoch],
        Heights = HeightEffect.Shifts,
        Proj =
        [
            new("deformation", [])
            {
                Space = ProjSpace.Geocentric,
                FileKey = "grids",
                Derived = (call, source, target) =>
                    [new("dt", call.Number(ToEpoch) - call.Number(FromEpoch)), .. Shape(call, source, target)],
            },
        ],
        Manual = new(Formula: "The same, between two fixed epochs [2]", Range: "On the surface", Accuracy: "0.1 mm"),
    };

    public static readonly MethodSpec HeightVelocityOffset = new(
        "height-velocity-offset",
        "HeightVelocityOffset",
        Signature.HeightShift
    )
    {
        Parameters = [ParameterSpec.File, ParameterSpec.Checksum, FromEpoch, ToEpoch],
        Heights = HeightEffect.Converts,
        Manual = new(
            Formula: "The years times a bilinear upward velocity are added [2]",
            Range: "On the surface",
            Accuracy: "0.1 mm"
        ),
    };

    public static readonly MethodSpec[] All = [GroundMotion, VelocitySurface, VelocityOffset, HeightVelocityOffset];

    /// <summary>Whether it moves a position by a velocity, which a point's own can replace.</summary>
    public static bool Moves(MethodCall call) => call.Spec.Signature == Signature.DatumShift && call.Has(ToEpoch);

    /// <summary>The years that such a step moves a point on by, where it runs at an epoch.</summary>
    public static double YearsOf(MethodCall call, double epoch) =>
        (call.Inverse ? -1 : 1) * (call.Number(ToEpoch) - (call.Has(FromEpoch) ? call.Number(FromEpoch) : epoch));

    private static ProjValue[] Shape(MethodCall call, Ellipsoid source, Ellipsoid target) =>
        [new("a", source.SemiMajorAxis), new("b", source.SemiMinorAxis)];
}
