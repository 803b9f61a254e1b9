using Datumsmith.Registry;
using Datumsmith.Routing;

namespace Datumsmith.RegisterTool;

/// <summary>
/// Checks the published figures against each other. Every two parameter sets for one pair of datums are run over the area
/// that they share, and those that are further apart than they state are written down.
/// </summary>
internal sealed class DisagreementTable(Tables tables)
{
    private const int Side = 5;

    /// <summary>Two sets are for one place if they share this much of the smaller's area. Neighbours' boxes share less.</summary>
    private const double SamePlace = 0.5;

    /// <summary>An outlier is this many times the two stated accuracies from each of its witnesses.</summary>
    private const double FarOff = 3;

    /// <summary>An accuracy of zero says that a set defines its datum, and not that its predecessor gives the same.</summary>
    private const double LeastNoted = 0.1;

    private readonly DatumGraph _graph = new(Catalog.BuiltIn.Definitions, tables.Snapshot());

    public void Write()
    {
        var sets = _graph
            .Registered!.Register.Transformations.Rows.Where(row => row is { Refusal: null, IsDeprecated: false })
            .Where(row => RegisterKey.Epsg(row.Key) > 0)
            .Select(row => _graph.Registered.Transformation(row.Key)!)
            .Where(set => set is { NeedsFile: false, IsTimed: false, Accuracy: not null, Area: not null })
            .Where(set => _graph[set.From] is DatumDefinition && _graph[set.To] is DatumDefinition);
        foreach (var pair in sets.GroupBy(set => DatumGraph.Pair(set.From, set.To)))
        {
            var comparisons = Compare([.. pair]);
            foreach (var set in pair)
            {
                Write(set, comparisons);
            }
        }
    }

    /// <summary>At least two sets for much of its area agree with each other, it is far from them, and none sides with it.</summary>
    private static bool IsOutlier(TransformationDefinition set, List<Comparison> all)
    {
        var own = all.FindAll(each => each.Set == set);
        var witnesses = own.Where(each =>
                each.Metres > FarOff * each.Stated && set.Area!.ShareIn(each.Other.Area!) >= SamePlace
            )
            .Select(each => each.Other)
            .ToList();

        // EPSG repeats some sets under several codes, and a copy is no second witness.
        bool Confirms(Comparison each) =>
            witnesses.Contains(each.Set) && witnesses.Contains(each.Other) && each.Agrees && each.Metres > 0;

        return !own.Exists(each => each.Agrees && each.Metres > 0) && all.Exists(Confirms);
    }

    private void Write(TransformationDefinition set, List<Comparison> comparisons)
    {
        // A set that has been replaced is no rival to the one that replaced it.
        var isOutlier = IsOutlier(set, comparisons);
        var rivals = comparisons
            .Where(each => each.Set == set && !each.Agrees)
            .Where(each => isOutlier || !each.Other.IsSuperseded || IsOutlier(each.Other, comparisons))
            .OrderByDescending(each => each.Metres)
            .ThenBy(each => each.Other.Epsg)
            .Select(each => $"{each.Other.Epsg}={NumberText.Exact(each.Metres)}")
            .ToList();
        if (rivals.Count > 0)
        {
            tables.Add("disagreements", set.Epsg, string.Join(' ', rivals), isOutlier ? "outlier" : null);
        }
    }

    private List<Comparison> Compare(List<TransformationDefinition> sets) =>
        [
            .. from set in sets
            from other in sets
            where set != other
            let shared = set.Area!.Intersect(other.Area!)
            where shared?.Size >= SamePlace * Math.Min(set.Area!.Size, other.Area!.Size)
            where !Countries.IsAbroad(other.Area, [set.Area])
            let metres = MedianDistance(set, other, shared, start: sets[0].From)
            where double.IsFinite(metres)
            select new Comparison(set, other, Math.Round(metres, 1)),
        ];

    /// <summary>The median passes over the corners of a box, which often lie far out to sea.</summary>
    private double MedianDistance(TransformationDefinition set, TransformationDefinition other, Area area, string start)
    {
        var datum = (DatumDefinition)_graph[start];
        var frame = Uncertainty.LocalFrame.Of(datum);
        Pipeline PipelineOf(TransformationDefinition link) =>
            new(StepFactory.Build(StepPlanner.Plan(_graph, [new(link, IsReversed: link.From != start)]), _ => null!));
        static Lanes.Point<double> Through(Pipeline pipeline, double latitude, double longitude)
        {
            var point = new Lanes.Point<Lanes.Scalar>(latitude, longitude, 0);
            return pipeline.Apply(ref point, double.NaN) == PointStatus.Ok
                ? new(point.First.Value, point.Second.Value, 0)
                : new(double.NaN, double.NaN, 0);
        }

        var one = PipelineOf(set);
        var two = PipelineOf(other);
        var distances = area.Lattice(Side)
            .Select(node => (node.Latitude, Longitude: node.Longitude - datum.PrimeMeridian))
            .Select(node =>
                frame.Between(Through(one, node.Latitude, node.Longitude), Through(two, node.Latitude, node.Longitude))
            )
            .Select(move => double.Hypot(move.East, move.North));
        return distances.Order().ElementAt(Side * Side / 2);
    }

    private sealed record Comparison(TransformationDefinition Set, TransformationDefinition Other, double Metres)
    {
        public double Stated => Math.Max(LeastNoted, Set.Accuracy!.Value + Other.Accuracy!.Value);

        public bool Agrees => Metres <= Stated;
    }
}
