using Datumsmith.Files.Coordinates;

namespace Datumsmith.Files.Converting;

/// <summary>Places points on the globe before and after their route, for a run's record.</summary>
internal sealed class ShiftMeter(ShiftSurvey survey, ZoneRoutes plan, HeightUnits heights)
{
    private readonly Lazy<Locator?>[] _targets = Array.ConvertAll(
        plan.To.Zones,
        zone => new Lazy<Locator?>(() => Locator.Of(plan.Catalog, zone))
    );

    /// <summary>Takes some points that share a route, before they are converted.</summary>
    public double[] Before(PointBatch batch, ReadOnlySpan<int> run)
    {
        var zone = batch.Keys[run[0]].FromZone;
        return Places(batch, run, plan.From.Zones[zone], plan.LocatorOf(zone), heights.MetresPerInput);
    }

    public void After(PointBatch batch, ReadOnlySpan<int> run, double[] before)
    {
        var zone = batch.Keys[run[0]].ToZone;
        var target = plan.To.Zones[zone];
        if (plan.Catalog.NearestDatumOf(target.Horizontal) is { } datum)
        {
            survey.Add(
                datum.Ellipsoid,
                ColumnsOf(before),
                ColumnsOf(Places(batch, run, target, _targets[zone].Value, heights.MetresPerResult))
            );
        }
    }

    private static Columns ColumnsOf(double[] values)
    {
        var count = values.Length / 3;
        return new(values.AsSpan(0, count), values.AsSpan(count, count), values.AsSpan(2 * count));
    }

    private static double[] Places(
        PointBatch batch,
        ReadOnlySpan<int> run,
        ReferenceSystem system,
        Locator? locator,
        double metresPerHeight
    )
    {
        var values = new double[3 * run.Length];
        Array.Fill(values, double.NaN);
        if (locator is null)
        {
            return values;
        }

        var places = batch.Gather(run);
        locator.Place(places);
        var copy = ColumnsOf(values);
        places.First.CopyTo(copy.First);
        places.Second.CopyTo(copy.Second);
        for (var i = 0; i < run.Length; i++)
        {
            ref var point = ref batch[run[i]];
            if (point.HasHeight)
            {
                copy.Third[i] = system.IsGeocentric ? places.Third[i] : point.Third * metresPerHeight;
            }
        }

        return values;
    }
}
