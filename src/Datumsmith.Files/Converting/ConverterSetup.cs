using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;
using Datumsmith.Importing;
using Datumsmith.Interchange;
using Datumsmith.Interchange.Importing;
using Datumsmith.Registry;

namespace Datumsmith.Files.Converting;

/// <summary>
/// Makes the converter for a table or a layer. Nothing is written until the route and all that it needs are settled.
/// </summary>
internal static class ConverterSetup
{
    public static Converter For(ICoordinateSource coordinates, Job job)
    {
        var request = job.Request;
        var isTable = coordinates.Records == RecordKind.Point;

        // 1. The systems.
        var source = SourceSystem.Settle(job, coordinates, allowsFamily: isTable);
        var wanted = DatedName.Read(request.To);
        var (catalog, targetName) = GivenSystem.Read(source.Catalog, request.OnlyLists ? "" : wanted.Name, job.Note);
        var target = source.KeepLabelledHeights(
            request.ChooseTarget?.Invoke(source)
                ?? SystemChoice.Of(
                    catalog,
                    targetName,
                    allowsFamily: isTable && job.OutputFormat.Has(Traits.HasColumns)
                ),
            job.Note
        );
        if (job.OutputFormat.Has(Traits.IsOnWgs84) && !IsWgs84(catalog, target.Zones[0]))
        {
            throw new FileException(
                $"{job.OutputFormat.Family} is always in latitude and longitude on WGS 84. Use --to Wgs84, "
                    + "or name an output of another format with -o."
            );
        }

        var lettering = request.OnlyLists ? null : GridLettering.Named(wanted.Name, request.Catalog);
        if (lettering is not null)
        {
            CheckLettering(lettering, job, isTable);
            target = target.WithVertical(source.System.Zones[0].Vertical);
        }

        // 2. The coordinates, whose headings may say what the heights are on.
        var sourceAxes = new ShapeAxes(
            source.System.Zones[0],
            source.DegreesPerUnit,
            job.InputFormat.Has(Traits.HasCompassAxes)
        );
        if (coordinates is ShapeSource shapes)
        {
            LabelCheck.Run(shapes, source, sourceAxes, job);
        }

        var calibrated = SiteHeights.CalibratedRoute(catalog, source.System, target, request.Via);
        var contents = coordinates.Find(
            source.System,
            target,
            catalog,
            calibrated?.Operations.First(leg => leg.GivesSiteLevels)
        );
        RefuseAddedColumns(request, contents, isTable);
        var finder = new ExtraFinder(
            job,
            contents,
            catalog,
            areDepths: source.System.Zones[0].Vertical is { IsDepth: true }
        );
        var mayChangeLevels =
            calibrated is not null || source.System.Zones[0].Vertical?.Id != target.Zones[0].Vertical?.Id;
        var given = contents.Heights ?? (mayChangeLevels ? finder.FirstLevel() : null);
        if (request.OnlyLists && !CanReachOtherLevels(source.System.Zones[0], given, request.Heights))
        {
            // Points that are read to be compared are still of use without their heights.
            target = target.WithVertical(source.System.Zones[0].Vertical);
        }

        var heights = new HeightPlan(source.System, target, contents, given, request.Heights, calibrated);
        var units = new HeightUnits(
            heights,
            source.HasLabelledHeights ? null : LengthUnits.SizeOf(request.HeightUnit),
            areColumn: given?.Heading is not null
        );
        var extras = finder.Find(units);
        var systems = SystemColumn.Find(contents, heights.From, catalog);
        if (lettering is not null && extras.Count > 0)
        {
            throw new FileException($"--to {lettering.Name} changes no column, so it cannot turn '{extras[0].Name}'.");
        }

        // 3. The route, and what it needs.
        var velocities = VelocityColumns.Find(contents, out var velocityDoubt);
        var epoch = EpochOf(request.IgnoresLabel ? SystemLabel.None : coordinates.Label, job);
        var asked = new RouteRequest(heights.From.Zones[0], heights.To.Zones[0])
        {
            // What a folder's other files go through is of no use to one that is in the target.
            Via = request.IsInFolder && heights.From.Zones[0] == heights.To.Zones[0] ? [] : [.. request.Via],
            Area = request.Area,
            Best = request.WantsBest,
            Epoch = epoch.IsPublished || Epochs.IsPlausible(epoch.DecimalYear) ? epoch : default,
            ToEpoch = wanted.Epoch,
            HasPointVelocities = velocities is not null,
            HasPointEpochs = contents.HasEpochs,
        };
        var plan = new ZoneRoutes(catalog, heights.From, heights.To, asked);
        var zones = new SourceZones(plan, contents, request.Table.ZoneLetters);

        plan.Choose(() => PlaceBox.Around(coordinates.Scan(sourceAxes), plan, zones).Extent);

        // Velocities matter only to a route that has to do with time.
        var isInTime =
            plan.Typical is { NeedsEpoch: true } or { HasMotion: true }
            || plan.Typical.Operations.Any(leg => leg.Epoch is not null);
        velocities = isInTime ? velocities : null;
        var epochs = new SourceEpochs(plan.Typical, YearOf(epoch), isTable, contents, job.Terminal.Wording)
        {
            Wanted = wanted.Epoch != default || epoch.IsPublished ? YearOf(plan.Typical.ToEpoch) : null,
        };
        extras.AddRange(new[] { epochs.StaleColumn }.OfType<ExtraColumn>().Concat(velocities?.Columns ?? []));
        foreach (var surface in plan.Typical.Files)
        {
            surface.Require();
        }

        var doubts = new HeadingDoubts(contents, plan, heights);
        Notice[] notices =
        [
            .. contents.Notices,
            .. epochs.Notices,
            .. OfTime(plan.Typical, epochs, velocities, isInTime ? velocityDoubt : null, job.OutputFormat),
            .. heights.Notices,
            .. finder.Notices,
            .. doubts.Notices(systems, renewsFactors: request.AddsFactors),
        ];
        Array.ForEach(notices, job.Note);
        job.UsesHeightUnit |= units.UsesSaid && !source.HasLabelledHeights;

        if (request.AddsUncertainty)
        {
            job.Note(TableNotices.Deviations(contents.Name, contents.Sigmas, plan.Typical.From.IsGeocentric));
        }

        var namesVertical = source.System.Zones[0].Vertical is not null || target.Zones[0].Vertical is not null;
        var factors = request.AddsFactors ? new FactorPlan(plan, units, namesVertical, request.Separation) : null;
        var to = plan.To.Zones[0];
        return new(
            plan,
            zones,
            epochs,
            units,
            new(job, contents, coordinates.Records, plan, zones)
            {
                Bearings = lettering is null ? [.. finder.UnturnedBearings] : [],
            }
        )
        {
            Label = coordinates.Label,
            Contents = contents,
            Lettering = lettering,
            AddsUncertainty = request.AddsUncertainty,
            Factors = factors,
            ShiftMeter = request.Shifts is { } survey ? new(survey, plan, units) : null,
            IsHeadedAsTarget = request.IsInFolder && doubts.NameOnlyTarget,
            Style = request.Style,
            Extras = extras,
            SystemColumn = systems,
            Velocities = velocities,
            SourceAxes = sourceAxes,
            TargetAxes = new(
                to,
                job.OutputFormat.Has(Traits.HasLabel) ? ShapeAxes.DegreesPerUnitOf(to) : 1,
                job.OutputFormat.Has(Traits.HasCompassAxes)
            ),
        };
    }

    /// <summary>False if there are no heights, or levels on no known datum.</summary>
    private static bool CanReachOtherLevels(ReferenceSystem source, FileHeights? heights, UnlabelledHeights? said) =>
        source.IsGeocentric
        || (
            heights is not null
            && (
                source.Vertical is not null
                || heights.Datum is not null
                || (heights.Kind != HeightKind.Levelled && said != UnlabelledHeights.Keep)
            )
        );

    private static void RefuseAddedColumns(ConversionRequest request, FileContents contents, bool isTable)
    {
        if ((request.AddsUncertainty || request.AddsFactors) && (!isTable || contents.HasOnlyShapes))
        {
            var option = request.AddsUncertainty ? "--uncertainty" : "--factors";
            throw new FileException(
                $"{option} adds columns to a table of points, and {contents.Name} has shapes. "
                    + "Convert a layer of points to a .csv first."
            );
        }
    }

    private static void CheckLettering(GridLettering lettering, Job job, bool isTable)
    {
        if (!isTable || !job.OutputFormat.Has(Traits.HasColumns))
        {
            throw new FileException(
                $"--to {lettering.Name} adds a column to a table of points. Read and write a table, or use --to "
                    + $"EPSG:{lettering.Epsg}."
            );
        }

        if (job.Request.Style.ReferenceDigits is < 0 or > 8)
        {
            throw new FileException("--reference-digits must be from 0 to 8.");
        }
    }

    private static double? YearOf(CoordinateEpoch epoch) => double.IsNaN(epoch.DecimalYear) ? null : epoch.DecimalYear;

    private static IEnumerable<Notice> OfTime(
        Route route,
        SourceEpochs epochs,
        VelocityColumns? velocities,
        Notice? doubt,
        FileFormat output
    )
    {
        if (doubt is not null)
        {
            yield return doubt;
        }

        if (
            velocities is not null
            && route.Catalog.NearestDatumOf(route.From.Horizontal) != route.Catalog.NearestDatumOf(route.To.Horizontal)
        )
        {
            yield return RunNotices.VelocitiesConverted(velocities.Columns.Select(column => column.Name));
        }

        if (output.Has(Traits.HasLabel) && !output.Has(Traits.LabelsEpoch) && epochs.ForLabel is { } year)
        {
            yield return SystemNotices.EpochNotLabelled(output.Family, year);
        }
    }

    /// <summary>From what the user says and what the file says, which must agree.</summary>
    private static CoordinateEpoch EpochOf(SystemLabel label, Job job)
    {
        var given = GivenSystem.EpochOf(job.Request.From, job.Request.Epoch);
        if (label.Epoch is not { } own)
        {
            return given;
        }

        if (given != default && given != own)
        {
            var place = job.Request.Epoch is null ? "the epoch in --from" : "--epoch";
            throw new FileException(
                $"{place} is {given}, but {label.Place} says {own}. Leave out {place}, or correct the file."
            );
        }

        job.Note(SystemNotices.LabelledEpoch(label.Place!, own));
        return own;
    }

    /// <summary>WGS 84 itself, or a datum whose coordinates its default route takes there unchanged.</summary>
    private static bool IsWgs84(Catalog catalog, ReferenceSystem system) =>
        system is { IsGeographic: true, Horizontal: DatumDefinition { PrimeMeridian: 0 } datum }
        && (
            RegisterKey.Of(datum) == RegisterKey.Wgs84
            || (CatalogMatch.DefaultShift(catalog, datum) is { } shift && HelmertSets.IsNull(shift))
        );
}
