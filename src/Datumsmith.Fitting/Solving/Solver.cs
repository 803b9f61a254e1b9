using Datumsmith.Fitting.Models;

namespace Datumsmith.Fitting.Solving;

/// <summary>Solves the model of positions that a request names, for any of a network's points.</summary>
/// <param name="request">The model.</param>
/// <param name="all">The network.</param>
/// <param name="calibration">For a calibration, its projection and scale.</param>
internal sealed class Solver(FitRequest request, Network all, SitePlane? calibration)
{
    public Solution Solve(int[] points) => Solve(points, points);

    /// <summary>What some points miss by when the others are fitted.</summary>
    public Offset[] Predict(int[] fitted, int[] predicted)
    {
        var others = all.Pick(predicted);
        var results = others.Apply(Solve(fitted, reach: [.. fitted, .. predicted]).Steps);
        return [.. predicted.Select((_, i) => others.Miss(results, i))];
    }

    /// <summary>The result can be computed at all the points in <paramref name="reach"/>.</summary>
    private Solution Solve(int[] points, int[] reach)
    {
        var network = all.Pick(points);
        var note = Geometry.Check(network, request.Method, forSheet: request.RubberSheetFile is not null);
        Solution Adjust(Model model) => Adjustment.Solve(model, network.Sigmas);

        var solution = request.Method switch
        {
            FitMethod.Calibration => Adjust(new SiteModel(calibration!, network)),
            FitMethod.DirectProjection => SolveDirect(network),
            FitMethod.RegionalMolodenskyBadekas => RegionalFit.Solve(
                network,
                request.Regions,
                testsRegions: reach == points
            ),
            FitMethod.Similarity => Adjust(new PlaneModel(affine: false, network.Source, network.Target)),
            FitMethod.Affine => Adjust(new PlaneModel(affine: true, network.Source, network.Target)),
            FitMethod.Regression => Adjust(new RegressionModel(network, all.Source.Pick(reach))) with
            {
                MadeChoices = true,
            },
            _ => WeakHeights.Solve(new HelmertModel(request.Method, network), network),
        };
        return note is null ? solution : solution with { Notes = [note, .. solution.Notes] };
    }

    private Solution SolveDirect(Network network)
    {
        const double WellDeterminedDegrees = 1;
        var model = new DirectProjectionModel(network, request.Similarity, request.Fixed);
        var canHold =
            request.Similarity != SimilarityOrder.None && !request.Fixed.ContainsKey(DirectProjectionModel.Meridian);
        try
        {
            var free = Adjustment.Solve(model, network.Sigmas);
            if (!canHold || free.Parameters[0].StandardError < WellDeterminedDegrees)
            {
                return free with { MadeChoices = canHold };
            }
        }
        catch (FitException) when (canHold)
        {
            // It is tried again below, with one unknown fewer.
        }

        // In a small network, moving the meridian does little but rotate the grid, which the similarity does already.
        var held = new Dictionary<string, double>(request.Fixed)
        {
            [DirectProjectionModel.Meridian] = model.MiddleLongitude,
        };
        return Adjustment.Solve(new DirectProjectionModel(network, request.Similarity, held), network.Sigmas) with
        {
            MadeChoices = true,
            Notes = ["The points cannot tell the central meridian from the rotation, so it is held at their middle."],
        };
    }
}
