using Datumsmith.Declarations;

namespace Datumsmith.Routing;

/// <summary>Where a route's velocities can come from, and the legs that move a point by each.</summary>
internal sealed class MotionModels(DatumGraph graph)
{
    public const string BuiltInId = "GroundMotion";

    /// <summary>Whether it leads from a datum to itself, by a surface of velocities.</summary>
    public static bool IsVelocityModel(TransformationDefinition link) =>
        link.From == link.To && link.Steps.Any(MotionMethods.Moves);

    /// <summary>
    /// Such a model also moves a point between two epochs: to its own datum at one, and back at the other.
    /// </summary>
    public static bool IsDeformationModel(TransformationDefinition link) =>
        link.Steps is [var only] && only.Spec == GeographicShifts.Deformation;

    /// <summary>
    /// The agencies' and the project's models that hold at a place and can be fetched, the likeliest first.
    /// </summary>
    /// <param name="request">
    /// Says where the points are. Without that, a model must cover half of the systems' area.
    /// </param>
    /// <param name="datums">The ids of the route's datums. A model that is made for one of them comes first.</param>
    public IEnumerable<TransformationDefinition> For(RouteRequest request, IReadOnlyCollection<string> datums)
    {
        Area?[] homes = [request.From.Horizontal.Area, request.To.Horizontal.Area];
        var place = request.Extent ?? request.Area;
        bool Holds(Area area) =>
            (place, request.HoldsPoints) switch
            {
                (null, null) => Area.Shared(homes.OfType<Area>())?.ShareIn(area) >= WrittenDefaults.Half,
                _ => (place is null || area.Encloses(place)) && request.HoldsPoints?.Invoke(area) != false,
            };

        var registered =
            graph.Registered?.Register.Motions.Rows.Select(row => graph.Registered.Transformation(row.Key)!) ?? [];
        return graph
            .Definitions.OfType<TransformationDefinition>()
            .Where(link => IsVelocityModel(link) || IsDeformationModel(link))
            .Union(registered)
            .Where(model =>
                model.Area is null
                    ? datums.Contains(model.From)
                    : Holds(model.Area) && !Countries.IsAbroad(model.Area, homes)
            )
            .OrderBy(model => !model.IsProjects)
            .ThenBy(model => !datums.Contains(model.From))
            .ThenByDescending(model => model.Epsg);
    }

    /// <summary>
    /// The legs that move a point to an epoch within a frame. Null if nothing ties that to the velocities' frame.
    /// </summary>
    /// <param name="model">Null for the built-in one.</param>
    /// <param name="frame">The datum that the point is on.</param>
    /// <param name="year">The epoch that it is wanted at.</param>
    public List<Operation>? Legs(TransformationDefinition? model, DatumDefinition frame, double year)
    {
        if (RatesAgainst(model, frame) is not { } rates)
        {
            return null;
        }

        Operation Within(TransformationDefinition link, params MethodCall[] steps) =>
            new(link with { From = frame.Id, To = frame.Id, Steps = [.. steps] }, IsReversed: false);

        if (model is null)
        {
            return
            [
                Within(BuiltIn, MotionMethods.GroundMotion.Call(year, rates.Translation, rates.Rotation, rates.Scale)),
            ];
        }

        var step = model.Steps[0];
        if (IsVelocityModel(model))
        {
            var sum = rates.Plus(FrameRates.In(step));
            var file = step.FileNames.ToArray();
            var checksum = step[ParameterSpec.Checksum.Key].Printed.ToArray();
            return
            [
                Within(
                    model,
                    MotionMethods.VelocitySurface.Call(file, checksum, year, sum.Translation, sum.Rotation, sum.Scale)
                ),
            ];
        }

        // At the epoch t, a set of zeros with these rates shifts by (t - year) times them, so it runs backwards.
        double[] zeros = [0, 0, 0];
        var drift = GeocentricShifts.TimeDependentHelmert.Call(
            Conventions.PositionVector,
            zeros,
            zeros,
            0.0,
            rates.Translation,
            rates.Rotation,
            rates.Scale,
            year
        );
        return [Within(model, drift, step).Reversed, Within(model, step) with { Epoch = year }];
    }

    private static TransformationDefinition BuiltIn =>
        new(BuiltInId, From: "", To: "", Steps: [], Accuracy: 0)
        {
            Name = "Steady motion by the built-in model of plates and stations",
            Source = "The ITRF2020 plate motion model, and the velocities of GNSS stations",
            IsBuiltIn = true,
        };

    private FrameRates? RatesAgainst(TransformationDefinition? model, DatumDefinition frame)
    {
        if (model?.To == frame.Id)
        {
            return FrameRates.None;
        }

        var own = model is null ? FrameRates.None : graph.Frames.RatesOf((DatumDefinition)graph[model.To]);
        return own is null ? null : graph.Frames.RatesOf(frame)?.Minus(own);
    }
}
