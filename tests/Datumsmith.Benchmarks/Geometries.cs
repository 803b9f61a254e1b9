using Datumsmith.Australia;
using Datumsmith.NetTopologySuite;
using NetTopologySuite.Geometries;
using ProjNet.CoordinateSystems.Transformations;

namespace Datumsmith.Benchmarks;

/// <summary>A million vertices in polygons of five, beside a copy of each that goes through a ProjNET filter.</summary>
internal static class Geometries
{
    private const int Parcels = 200_000;

    public static void Run(Report report)
    {
        Measure(
            report,
            "AMG84 to MGA94",
            Amg84Zone52ToMga94Zone52.Instance,
            ProjNetPeers.AmgToMga,
            new(300e3, 700e3, 6500e3, 8600e3),
            target: 3
        );

        // With no change of datum, most of either time goes on making the new geometries.
        Measure(
            report,
            "transverse Mercator",
            Mga94Zone52.Projection,
            ProjNetPeers.Projection,
            new(126, 132, -32, -12),
            target: null
        );
    }

    private static void Measure<TFrom, TTo>(
        Report report,
        string name,
        Transform<TFrom, TTo> transform,
        MathTransform peer,
        Envelope area,
        double? target
    )
        where TFrom : struct, ICoordinate<TFrom>
        where TTo : struct, ICoordinate<TTo>
    {
        var parcels = Scatter(area);
        IReadOnlyList<Geometry> ours = null;
        IReadOnlyList<Geometry> theirs = null;
        void Forget()
        {
            ours = null;
            theirs = null;
            GC.Collect();
        }

        var ourTime = Timing.Milliseconds(Forget, () => ours = transform.ApplyAll(parcels));
        var theirTime = Timing.Milliseconds(Forget, () => theirs = Filtered(parcels, peer));
        if (
            !transform
                .ApplyAll(parcels)
                .Zip(theirs)
                .All(pair => pair.First.EqualsExact(pair.Second, ProjNetPeers.Tolerance))
        )
        {
            throw new InvalidOperationException($"ProjNET's polygons differ for {name}.");
        }

        report.Faster($"Polygons of five, {name}", "ns", ourTime, "ProjNET", theirTime, target);
    }

    private static List<Geometry> Scatter(Envelope area)
    {
        var random = new Random(12);
        var factory = new GeometryFactory();
        var side = area.Width / 10_000;
        Geometry Parcel()
        {
            var x = area.MinX + (random.NextDouble() * area.Width);
            var y = area.MinY + (random.NextDouble() * area.Height);
            return factory.ToGeometry(new(x, x + side, y, y + side));
        }

        return [.. Enumerable.Range(0, Parcels).Select(_ => Parcel())];
    }

    private static List<Geometry> Filtered(List<Geometry> parcels, MathTransform peer)
    {
        var filter = new Filter(peer);
        return parcels.ConvertAll(parcel =>
        {
            var copy = parcel.Copy();
            copy.Apply(filter);
            return copy;
        });
    }

    private sealed class Filter(MathTransform peer) : ICoordinateSequenceFilter
    {
        public bool Done => false;

        public bool GeometryChanged => true;

        void ICoordinateSequenceFilter.Filter(CoordinateSequence seq, int i)
        {
            var (x, y) = peer.Transform(seq.GetX(i), seq.GetY(i));
            seq.SetX(i, x);
            seq.SetY(i, y);
        }
    }
}
