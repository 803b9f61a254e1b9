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
        var source = SourceSystem.Settle(job, coordinates.Label, allowsFamily: isTable);
        var (catalog, targetName) = GivenSystem.Read(source.Catalog, request.To, job.Note);
        var target = source.KeepLabelledHeights(
            SystemChoice.Of(catalog, targetName, allowsFamily: isTable && job.OutputFormat.Has(Traits.HasColumns)),
            job.Note
        );
        if (job.OutputFormat.Has(Traits.IsOnWgs84) && !IsWgs84(catalog, target.Zones[0]))
        {
            throw new FileException(
                $"{job.OutputFormat.Family} is always in latitude and longitude on WGS 84. Use --to Wgs84."
            );
        }

        var lettering = GridLettering.Named(request.To, request.Catalog);
        if (lettering is not null)
        {
            CheckLettering(lettering, job, isTable);
            target = target.WithVertical(source.System.Zones[0].Vertical);
        }

        // 2. The coordinates, whose headings may say what the heights are on.
        var contents = coordinates.Find(source.System, target, catalog);
        var calibrated = SiteHeights.CalibratedRoute(catalog, source.System, target, request.Via);
        var heights = new HeightPlan(source.System, target, contents, request.Heights, calibrated)
        {
            AreWritten = lettering is null,
        };

        // 3. The route, and what it needs.
        var epoch = EpochOf(coordinates.Label, job);
        var asked = new RouteRequest(heights.From.Zones[0], heights.To.Zones[0])
        {
            Via = [.. request.Via],
            Area = request.Area,
            Best = request.WantsBest,
            Epoch = epoch is { } year && Epochs.IsPlausible(year) ? year : default(CoordinateEpoch),
            HasPointEpochs = contents.HasEpochs,
        };
        var plan = new ZoneRoutes(catalog, heights.From, heights.To, asked);
        var zones = new SourceZones(plan, contents, request.Table.ZoneLetters);
        var sourceAxes = new ShapeAxes(plan.From.Zones[0], source.DegreesPerUnit);
        plan.Choose(() => PlaceBox.Around(coordinates.Scan(sourceAxes), plan, zones).Extent);
        var epochs = new SourceEpochs(plan.Typical, epoch, isTable, contents, job.Terminal.Wording);
        foreach (var surface in plan.Typical.Files)
        {
            surface.Require();
        }

        foreach (
            var note in contents
                .Notes.Concat(epochs.Notes)
                .Concat(heights.Notes)
                .Concat(new HeadingDoubts(contents, plan, heights).Notes())
        )
        {
            job.Note(note);
        }

        if (request.AddsUncertainty)
        {
            job.Note(Deviations.Introduce(contents, isTable, plan.Typical));
        }

        var to = plan.To.Zones[0];
        return new(plan, zones, epochs, heights, new(job, contents, coordinates.Records, plan, zones, heights))
        {
            Lettering = lettering,
            AddsUncertainty = request.AddsUncertainty,
            ReferenceDigits = request.Style.ReferenceDigits,
            LabelledEpoch = coordinates.Label.Epoch,
            SourceAxes = sourceAxes,
            TargetAxes = new(to, job.OutputFormat.Has(Traits.HasLabel) ? ShapeAxes.DegreesPerUnitOf(to) : 1),
        };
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

    /// <summary>From what the user says and what the file says, which must agree.</summary>
    private static double? EpochOf(SystemLabel label, Job job)
    {
        if (label.Epoch is not { } own)
        {
            return job.Request.Epoch;
        }

        if (job.Request.Epoch is { } given && given != own)
        {
            throw new FileException(
                $"--epoch is {given}, but {label.Place} says {own}. Leave out --epoch, or correct the file."
            );
        }

        job.Note($"note: {label.Place} gives the epoch {own}.");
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
