using Datumsmith.Declarations;
using Datumsmith.Fitting.Solving;
using MathNet.Numerics.Distributions;

namespace Datumsmith.Fitting.Models;

/// <summary>
/// Fits a Molodensky-Badekas set to each sub-network and tests whether they differ, as Featherstone 1997 proposes.
/// </summary>
internal static class RegionalFit
{
    private const int MostRegions = 50;

    public static Solution Solve(Network network, int regionCount, bool testsRegions)
    {
        // 1. A set for each region.
        var regions = FitRegions(network, regionCount);
        var sets = regions.SelectMany(region =>
            region.Model.Pivot.Concat(region.Solution.Parameters.Select(parameter => parameter.Value))
        );
        ValueList<MethodCall> steps = [GeocentricShifts.RegionalMolodenskyBadekas.Call(HelmertModel.Convention, sets)];

        // 2. How each point fits their blend.
        var blended = network.Apply(steps);
        var places = network.SourceGeocentric();
        var misfits = new Offset[network.Count];
        var leftOut = new Offset[network.Count];
        var standardised = new double[network.Count];
        var controls = new Control[network.Count];
        foreach (var region in regions)
        {
            foreach (var (member, point) in region.Members.Index())
            {
                // Leaving a point out changes only its own region's set, whose share of the blend is known.
                var share = region.WeightAt(places, point) / regions.Sum(other => other.WeightAt(places, point));
                var with = region.Solution.Misfits[member];
                var without = region.Solution.LeftOut[member];
                misfits[point] = blended.OffsetTo(network.Target, point, network.To);
                leftOut[point] = new(
                    misfits[point].East + (share * (without.East - with.East)),
                    misfits[point].North + (share * (without.North - with.North)),
                    misfits[point].Up + (share * (without.Up - with.Up))
                );
                standardised[point] = region.Solution.Standardised[member];
                controls[point] = region.Solution.Controls[member];
            }
        }

        // 3. The sets as one solution. They share no points, and so are not correlated.
        var correlations = regions
            .Select(region => region.Solution.Correlations)
            .Aggregate((all, next) => all.DiagonalStack(next));
        var pairs =
            regions.Count == 2
                ? []
                : regions.SelectMany((a, i) => regions.Skip(i + 1).Select(b => Test(network, [a, b])));
        return new(
            steps,
            [.. regions.SelectMany(region => region.NamedParameters)],
            correlations,
            misfits,
            leftOut,
            standardised
        )
        {
            Positions = regions.Select(region => region.Solution.Positions).Aggregate((all, next) => all + next),
            Heights = regions.Select(region => region.Solution.Heights).Aggregate((all, next) => all + next),
            UsualSigma = regions.MaxBy(region => region.Solution.Heights.Redundancy)!.Solution.UsualSigma,
            Controls = controls,
            Covariance = () =>
                regions.SelectMany((region, i) => region.Solution.Covariance().Select(group => InRow(group, i))),
            MadeChoices = regionCount > 0 || network.HasWeakHeights,
            RegionTests = testsRegions ? [Test(network, regions), .. pairs] : [],
        };
    }

    /// <summary>
    /// A region's seven parameters, as they stand in its row of the sets, after the three of its pivot.
    /// </summary>
    private static ParameterGroup InRow(ParameterGroup group, int row)
    {
        var sets = GeocentricShifts.RegionalMolodenskyBadekas.Parameters[^1];
        var first = ((row + 1) * sets.Columns.Length) - group.Parameters.Count;
        return group with
        {
            Parameters =
            [
                .. group.Parameters.Select((_, i) => new ParameterAddress(0, sets.Key, first + i).ToString()),
            ],
        };
    }

    private static List<Region> FitRegions(Network network, int regionCount)
    {
        var labels = Labels(network, regionCount);
        var groups = Enumerable
            .Range(0, network.Count)
            .GroupBy(i => labels[i])
            .OrderBy(group => group.Key, StringComparer.Ordinal)
            .ToList();
        if (groups.Count is < 2 or > MostRegions)
        {
            throw new FitException($"A regional fit needs from 2 to {MostRegions} regions.");
        }

        return groups.ConvertAll(group => Fit(network, group.Key, [.. group]));
    }

    /// <summary>The name of each point's region: one that is made for it, or else its own.</summary>
    private static string[] Labels(Network network, int regionCount)
    {
        if (regionCount > 0)
        {
            var clusters = Clustering.Split(network.SourceGeocentric(), Math.Min(regionCount, MostRegions + 1));
            return Array.ConvertAll(clusters, index => $"{index + 1}");
        }

        if (network.Points.FirstOrDefault(point => point.Region is null) is { } stray)
        {
            throw new FitException(
                $"{stray.Name} has no region. Give every point one, or say how many regions to make."
            );
        }

        return [.. network.Points.Select(point => point.Region!)];
    }

    private static Region Fit(Network network, string name, int[] members)
    {
        try
        {
            var part = network.Pick(members);
            Geometry.Check(part, FitMethod.MolodenskyBadekas, forSheet: false);
            var model = new HelmertModel(FitMethod.MolodenskyBadekas, part);
            return new(name, members, model, WeakHeights.Solve(model, part));
        }
        catch (FitException error)
        {
            throw new FitException($"Region {name}: {error.Message}");
        }
    }

    /// <summary>
    /// Chow 1960: F = ((pooled squares - separate squares) / redundancy gained) / (separate squares / their
    /// redundancy).
    /// </summary>
    private static RegionTest Test(Network network, List<Region> regions)
    {
        var pooled = Fit(network, "all", [.. regions.SelectMany(region => region.Members)]).Solution;
        var (squares, redundancy) = regions.Select(region => region.Solution.All).Aggregate((all, next) => all + next);
        double gained = pooled.All.Redundancy - redundancy;
        List<string> names = [.. regions.Select(region => region.Name)];
        if (redundancy < 1 || gained < 1)
        {
            return new(names, double.NaN, double.NaN);
        }

        var f = Math.Clamp(
            (pooled.All.SumOfSquares - squares) / gained / Math.Max(squares / redundancy, 1e-14),
            0,
            1e12
        );
        return new(names, f, 1 - FisherSnedecor.CDF(gained, redundancy, f));
    }

    private sealed record Region(string Name, int[] Members, HelmertModel Model, Solution Solution)
    {
        public IEnumerable<FittedParameter> NamedParameters =>
            Solution.Parameters.Select(parameter => parameter with { Name = $"{Name}: {parameter.Name}" });

        public double WeightAt(Columns places, int point)
        {
            var x = places.First[point] - Model.Pivot[0];
            var y = places.Second[point] - Model.Pivot[1];
            var z = places.Third[point] - Model.Pivot[2];
            return Methods.RegionalMolodenskyBadekas.Weight<Lanes.Scalar>(x, y, z).Value;
        }
    }
}
