using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Tables;
using Datumsmith.Fitting;

namespace Datumsmith.Surveying.Points;

/// <summary>
/// Puts a fit's points into the units that the fit takes. A new site grid gets the unit of its headings, and a
/// calibration gives levels in the unit that the site's are in.
/// </summary>
/// <param name="files">
/// They have been read, and have given metres wherever a heading names a unit and a system none.
/// </param>
/// <param name="said">The length of the unit that the user gives to heights that do not say theirs.</param>
/// <param name="log">Takes the notices.</param>
internal sealed class FitUnits(CommonPointReader files, double? said, FitLog log)
{
    public (FitRequest Request, IReadOnlyList<CommonPoint> Points) Apply(
        Catalog catalog,
        FitRequest request,
        IReadOnlyList<CommonPoint> points
    )
    {
        var from = WithUnit(catalog, request.From, files.SourcePosition, request.To);
        var to = WithUnit(catalog, request.To, files.TargetPosition, request.From);
        var (sourceUnit, targetUnit) = UnsaidUnits(request with { From = from, To = to });
        var levelUnit =
            request.Method == FitMethod.Calibration && files.TargetHeights is { } levels
                ? SiteUnit(levels, to) ?? targetUnit
                : 1;

        // A plain foot was read as the international one.
        var targetScale =
            files.TargetHeights is { IsAnyFoot: true } && levelUnit != 1
                ? 1 / UnitOfMeasure.Foot.Size
                : targetUnit / levelUnit;
        static Position Scaled(Position point, double plane, double height) =>
            new(point.First * plane, point.Second * plane, point.Third * height);
        double PlaneScale(ReferenceSystem read, ReferenceSystem settled, ColumnName? heading) =>
            read == settled ? 1 : 1 / heading!.Metres;

        var sourcePlane = PlaneScale(request.From, from, files.SourcePosition);
        var targetPlane = PlaneScale(request.To, to, files.TargetPosition);
        var sourceScale = files.SourceHeights is { Unit: null } ? sourceUnit / (from.Vertical?.MetresPerUnit ?? 1) : 1;
        return (
            request with
            {
                From = from,
                To = to,
                MetresPerLevelUnit = levelUnit,
            },
            [
                .. points.Select(point =>
                    point with
                    {
                        Source = Scaled(point.Source, sourcePlane, sourceScale),
                        Target = Scaled(point.Target, targetPlane, targetScale),
                    }
                ),
            ]
        );
    }

    private static double? SiteUnit(FileHeights levels, ReferenceSystem site) =>
        levels.IsAnyFoot && LengthUnits.IsFoot(LengthUnits.OfPositions(site)) ? LengthUnits.OfPositions(site)
        : levels.Unit is { } unit && !LengthUnits.IsFoot(unit) ? 1
        : levels.Unit;

    /// <summary>A plain foot is that of the other end, if it has one.</summary>
    private ReferenceSystem WithUnit(
        Catalog catalog,
        ReferenceSystem system,
        ColumnName? heading,
        ReferenceSystem other
    )
    {
        if (
            system.Horizontal is not GridDefinition grid
            || catalog.FindDefinition(grid.Id) is not null
            || !LengthUnits.IsFoot(heading?.Metres ?? 1)
        )
        {
            return system;
        }

        double?[] known = [said, LengthUnits.OfPositions(other)];
        var unit =
            (heading!.IsAnyFoot ? Array.Find(known, each => LengthUnits.IsFoot(each ?? 1)) : null) ?? heading.Metres;
        log.Note($"note: {grid.Id} is in {LengthUnits.WordFor(unit)}, as '{heading.Heading}' says.");
        return new(grid with { MetresPerUnit = unit });
    }

    /// <summary>
    /// A receiver's heights beside latitude and longitude are nearly always metres, so the user's unit is for those
    /// only if the other file needs none. A site in feet is taken to have its levels in feet.
    /// </summary>
    private (double Source, double Target) UnsaidUnits(FitRequest request)
    {
        var sourceIsOpen = files.SourceHeights is { Unit: null };
        var targetIsOpen = files.TargetHeights is { Unit: null };
        if (said is not null && !sourceIsOpen && !targetIsOpen)
        {
            log.Add(RunNotices.OptionUnused(log.Wording.HeightUnit, "since no heights leave their unit open"));
        }

        double Settle(FileHeights heights, string side, ReferenceSystem system, bool otherIsOpenGrid, bool isSite)
        {
            var positions = LengthUnits.OfPositions(system);
            var own = system.Vertical?.MetresPerUnit;
            var unit =
                (system.IsGeographic && otherIsOpenGrid ? null : said)
                ?? own
                ?? (isSite && LengthUnits.IsFoot(positions) ? positions : 1);
            var usesHeights =
                request.Method
                is not (FitMethod.Similarity or FitMethod.Affine or FitMethod.Regression or FitMethod.DirectProjection);
            if (usesHeights && (said is not null || (own is null && LengthUnits.IsFoot(positions))))
            {
                log.Note(
                    $"note: the {side}'s {heights.Name} is taken to be in {LengthUnits.WordFor(unit)}. "
                        + $"{log.Wording.HeightUnit}, or a unit in its heading, says otherwise."
                );
            }

            return unit;
        }

        return (
            sourceIsOpen
                ? Settle(
                    files.SourceHeights!,
                    "source",
                    request.From,
                    targetIsOpen && !request.To.IsGeographic,
                    isSite: false
                )
                : 1,
            targetIsOpen
                ? Settle(
                    files.TargetHeights!,
                    "target",
                    request.To,
                    sourceIsOpen && !request.From.IsGeographic,
                    request.Method == FitMethod.Calibration
                )
                : 1
        );
    }
}
