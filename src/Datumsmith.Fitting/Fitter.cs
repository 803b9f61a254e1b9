using Datumsmith.Declarations;
using Datumsmith.Fitting.Models;
using Datumsmith.Fitting.Solving;

namespace Datumsmith.Fitting;

/// <summary>Fits a transformation to common points, judges it, and writes its definition.</summary>
public sealed class Fitter
{
    private readonly Catalog _catalog;
    private readonly FitRequest _request;

    private readonly FitDefiner _definer;
    private readonly Network _all;
    private readonly List<string> _warnings = [];

    private Fitter(Catalog catalog, FitRequest request, IReadOnlyList<CommonPoint> points)
    {
        _request = request;
        _definer = new(catalog, request);
        _catalog = _definer.WithNewGrids;
        _all = Network.Of(_catalog, request, points);
    }

    /// <summary>Fits by weighted least squares. Time and memory grow in proportion to the number of points.</summary>
    /// <exception cref="FitException">
    /// The points are too few, coincident or collinear, or the fit does not converge.
    /// </exception>
    public static FitResult Fit(Catalog catalog, FitRequest request, IReadOnlyList<CommonPoint> points)
    {
        CheckOptions(request);
        if (points.FirstOrDefault(point => !IsUsable(point.Sigma)) is { } bad)
        {
            throw new FitException($"{bad.Name} has a standard deviation that is not a positive number of metres.");
        }

        var fitter = new Fitter(catalog, request, points);
        try
        {
            return fitter.Fit();
        }
        catch (FitException failure) when (fitter._warnings.Count > 0)
        {
            throw new FitException(string.Join(" ", fitter._warnings.Prepend(failure.Message)));
        }
    }

    private static void CheckOptions(FitRequest request)
    {
        var isCalibration = request.Method == FitMethod.Calibration;
        var isDirect = request.Method == FitMethod.DirectProjection;
        var holdsOnlyScale = request.Fixed.Keys.All(key => key == PlaneMethods.Scale.Key);
        if (
            !isDirect
            && (
                request.Similarity != SimilarityOrder.None
                || (request.Fixed.Count > 0 && !(isCalibration && holdsOnlyScale))
            )
        )
        {
            throw new FitException(
                "Only a direct projection can hold parameters fixed or take a similarity. "
                    + "A calibration can hold its scale-factor."
            );
        }

        if (!isCalibration && (request.HoldsGroundScale || request.Geoid is not null))
        {
            throw new FitException("Only a calibration can take a geoid or hold the ground scale.");
        }

        if (request.MetresPerLevelUnit != 1 && !(isCalibration && request.MetresPerLevelUnit is >= 0.001 and <= 2000))
        {
            throw new FitException("Only a calibration can have a unit for its levels, of 0.001 to 2000 m.");
        }

        if (request.HoldsGroundScale && request.Fixed.Count > 0)
        {
            throw new FitException("The scale cannot be held at both the ground scale and another.");
        }
    }

    private static bool IsUsable(Offset sigma) =>
        new[] { sigma.East, sigma.North, sigma.Up }.All(metres => metres is > 1e-9 and < 1e9);

    private FitResult Fit()
    {
        // 1. The positions.
        var (solver, screening) = FitPositions();
        var solution = screening.Solution;
        var used = _all.Pick(screening.Used);
        var fitted = _all.Apply(solution.Steps);

        // 2. A calibration's heights.
        var levels = _request.Method == FitMethod.Calibration ? SiteLevels.Fit(_catalog, _request, _all, fitted) : null;
        var plane = levels?.Screening.Solution;
        fitted = fitted with { Third = levels?.Results ?? fitted.Third };

        // 3. The rubber sheet, which takes up what they leave.
        var sheet = _request.RubberSheetFile is null ? null : new RubberSheet(used, fitted.Pick(screening.Used));

        // 4. How far it can be trusted.
        var validation = sheet is null
            ? CrossValidation.OfPositions(screening, solver.Predict)
            : new(
                CrossValidation.Rms(
                    solution,
                    sheet.LeftOut(solution.Misfits).Select(miss => miss.Horizontal),
                    solution.PositionScatter
                ),
                1
            );
        int[] withHeights =
            levels?.Screening.Used
            ?? [.. screening.Used.Where(i => _all.HasHeights[i] && Network.IsSpatial(_request.Method))];
        var heightError =
            levels?.CrossValidation.Error ?? (withHeights.Length > 0 ? HeightError(used, solution) : null);

        // 5. The definition.
        var definition = _definer.Define(
            used,
            [.. levels?.GeoidSteps ?? [], .. solution.Steps, .. plane?.Steps ?? []],
            validation.Error
        ) with
        {
            Heights = KindOfHeights(withHeights.Length),
            MetresPerLevelUnit = levels is null ? 1 : _request.MetresPerLevelUnit,
            Unchecked = (validation.Error, heightError) switch
            {
                (double.NaN, _) => UncheckedPart.All,
                (_, double.NaN) => UncheckedPart.Heights,
                _ => UncheckedPart.None,
            },
        };

        // A sheet's errors are not those of the parameters under it.
        if (sheet is null && definition.Accuracy is not null)
        {
            var checkedHeights = heightError is null or double.NaN ? null : plane ?? solution;
            definition = definition with
            {
                Covariance = StoredCovariance.Of(
                    solution,
                    validation.Optimism,
                    checkedHeights,
                    levels?.GeoidSteps.Count ?? 0
                ),
            };
        }

        // 6. How each point fits, dropped ones too.
        var before = Offsets(fitted, withHeights.Length > 0);
        var after = sheet is null ? before : Offsets(sheet.Apply(fitted), withHeights.Length > 0);
        return new()
        {
            Request = _request,
            Definition = definition,
            Yaml = _definer.Write(definition),
            RubberSheet = sheet?.ToJson(_request.Id),
            Parameters = [.. solution.Parameters, .. plane?.Parameters ?? []],
            Correlations = (
                plane is null ? solution.Correlations : solution.Correlations.DiagonalStack(plane.Correlations)
            ).ToRowArrays(),
            Residuals =
            [
                .. _all.Points.Select((_, i) => ResidualOf(i, after[i], before[i], screening, levels?.Screening)),
            ],
            Statistics = OffsetStatistics.Of([.. screening.Used.Select(i => before[i])], withHeights: false) with
            {
                Up = withHeights.Length == 0 ? null : Summary.Of([.. withHeights.Select(i => before[i].Up)]),
            },
            CrossValidatedError = validation.Error,
            CrossValidatedHeightError = heightError,
            RegionTests = solution.RegionTests,
            Notes = [.. solution.Notes, .. plane?.Notes ?? [], .. HeightNotes.Of(_request, _all, definition.Heights)],
            Warnings = _warnings,
        };
    }

    private (Solver Solver, Screening Screening) FitPositions()
    {
        int[] offered = [.. Enumerable.Range(0, _all.Count).Where(i => _all.Points[i].CountsForPosition)];
        var network = _all.Pick(offered);
        Geometry.Check(network, _request.Method, forSheet: _request.RubberSheetFile is not null);
        var mistakes = new UsualMistakes(_catalog, _request, network);
        _warnings.AddRange(mistakes.InLayout());

        var site = _request.Method == FitMethod.Calibration ? new SitePlane(_catalog, _request, _all) : null;
        var solver = new Solver(_request, _all, site);
        var screening = new Screening(offered, solver.Solve, _request.DropBlunders);
        int[] everyRow = [.. Enumerable.Range(0, offered.Length)];
        _warnings.AddRange(
            mistakes.InNames(other => new Solver(_request, other, site).Solve(everyRow), screening.OfAll)
        );

        return (solver, screening);
    }

    /// <summary>For a geocentric fit, whose heights are solved with its positions.</summary>
    private static double? HeightError(Network used, Solution solution) =>
        solution.Heights.IsKnown
            ? Math.Sqrt(solution.LeftOut.Where((_, i) => used.HasHeights[i]).Average(miss => miss.Up * miss.Up))
            : double.NaN;

    private FittedHeights KindOfHeights(int fitted)
    {
        if (fitted == 0)
        {
            return FittedHeights.Unfitted;
        }

        return _request.Method == FitMethod.Calibration ? SiteLevels.KindOfSource(_request) : FittedHeights.Unstated;
    }

    private Residual ResidualOf(int i, Offset after, Offset before, Screening positions, Screening? heights)
    {
        var point = _all.Points[i];
        var offersHeight = _all.HasHeights[i] && point.Use != PointUse.None;
        return new(
            point,
            after,
            before,
            positions.Standardised(i),
            positions.IsLikelyBlunder(i),
            positions.IsDropped(i)
        )
        {
            Redundancy = positions.ControlOf(i).Redundancy,
            IsUncheckable = positions.ControlOf(i).IsUncheckable,
            Height =
                heights is not null && offersHeight
                    ? new(
                        heights.Standardised(i),
                        heights.ControlOf(i).Redundancy,
                        heights.ControlOf(i).IsUncheckable,
                        heights.IsLikelyBlunder(i),
                        heights.IsDropped(i)
                    )
                    : null,
        };
    }

    /// <summary>Along the axes of the system that the target coordinates came in.</summary>
    private Offset[] Offsets(Columns result, bool withHeights)
    {
        var system = _all.To;
        var target = _all.Target;

        // A datum shift is fitted in latitude and longitude, even to points that came on a grid.
        if (system is DatumDefinition && _request.To.Horizontal is GridDefinition given)
        {
            var projection = _catalog.FindRoute(new(system), new ReferenceSystem(given));
            system = given;
            target = target.Through(projection);
            result = result.Through(projection);
        }

        Offset Horizontal(int i)
        {
            if (_all.To is not GridDefinition grid)
            {
                return result.OffsetTo(target, i, system);
            }

            var (east, north, up) = _all.Miss(result, i);
            return new(grid.Westing ? -east : east, grid.Southing ? -north : north, up);
        }

        // A height that a calibration was told not to use still serves as a check.
        bool HasResidual(int i) =>
            _all.HasHeights[i] || (_request.Method == FitMethod.Calibration && _all.Points[i].HasHeights);
        var missing = withHeights ? double.NaN : 0;
        return
        [
            .. Enumerable
                .Range(0, result.Count)
                .Select(i => withHeights && HasResidual(i) ? Horizontal(i) : Horizontal(i) with { Up = missing }),
        ];
    }
}
