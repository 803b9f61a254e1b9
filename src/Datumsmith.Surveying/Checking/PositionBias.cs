using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Listing;
using Datumsmith.Fitting;
using Datumsmith.Surveying.Systems;

namespace Datumsmith.Surveying.Checking;

/// <summary>
/// Says what a common horizontal offset looks like. Each cause is tried on the file's own numbers, and is named only if
/// it would take most of the offset away.
/// </summary>
internal sealed class PositionBias(PointList file, PointList control, List<MatchedPoint> matches)
{
    /// <summary>The US survey foot over the international one.</summary>
    private const double FeetRatio = 1 / 0.999998;

    private readonly Offset _bias = Medians.Of(matches.ConvertAll(match => match.Residual));
    private readonly double _size = Medians.Of(matches.Select(match => match.Residual.Horizontal));
    private readonly ReferenceSystem _claimed = PointListReader.ListedIn(file.Source) with { Vertical = null };

    private Catalog Catalog => file.Catalog;

    /// <summary>How far the points lie from their common offset.</summary>
    private double Scatter =>
        Medians.Of(
            matches.Select(match => double.Hypot(match.Residual.East - _bias.East, match.Residual.North - _bias.North))
        );

    /// <summary>The most that a true cause may leave unexplained.</summary>
    private double Allowed => Math.Clamp(2 * Scatter, 0.1 * _size, 0.3 * _size);

    public List<Bias> Explain(double tolerance)
    {
        const double LeastMetres = 0.005;
        if (_size < Math.Max(tolerance / 2, LeastMetres))
        {
            return [];
        }

        var pairs = InFilesSystem();
        var isCommon = Scatter < _bias.Horizontal / 2;
        if (OtherFoot(pairs) is { } foot)
        {
            return [foot];
        }

        var system = OtherSystem(pairs);
        List<Bias> found =
        [
            .. new[]
            {
                system,
                isCommon ? Epoch(system is null ? $"{Described()} That looks like" : "It could also be") : null,
            }.OfType<Bias>(),
        ];
        if (found.Count == 0 && isCommon && matches.Count > 1)
        {
            found.Add(
                new(
                    BiasKind.Unexplained,
                    $"{Described()} It fits no other datum that can be tried here, "
                        + "and neither the motion of the ground nor the other foot. "
                        + "A base station with wrong coordinates, or a site's own grid, gives such an offset."
                )
            );
        }

        return found;
    }

    private static string Length(double metres) => metres < 1000 ? $"{metres:0.000} m" : $"{metres / 1000:0.0} km";

    private static Position Through(Route route, Position position, double epoch = double.NaN)
    {
        var (first, second, third) = (
            position.First,
            position.Second,
            route.From.IsGeocentric ? position.Third ?? 0 : 0
        );
        route.TryTransform(ref first, ref second, ref third, epoch);
        return new(first, second, third);
    }

    private string Described()
    {
        var bearing = Math.Round(double.RadiansToDegrees(Math.Atan2(_bias.East, _bias.North)) + 360) % 360;
        return $"The points lie {Length(_bias.Horizontal)} from the control, on a bearing of {bearing:0} degrees.";
    }

    /// <summary>Both sides as the file would have them. There are none if the way back cannot be taken.</summary>
    private List<MatchedPoint> InFilesSystem()
    {
        var there = file.Converter.Route;
        if (!file.Converter.MovesPoints)
        {
            return matches;
        }

        var shifts = there
            .Operations.Select(leg => leg.Definition)
            .OfType<TransformationDefinition>()
            .Where(shift => Catalog.FindDefinition(shift.To) is not VerticalDatumDefinition);
        var request = new RouteRequest(control.System with { Vertical = null }, _claimed)
        {
            Via = [.. shifts.Select(shift => shift.Id)],
        };
        if (!Catalog.TryFindRoute(request, out var back) || back.Files.Any(surface => surface.Locate() is null))
        {
            return [];
        }

        // Points that each have their own epoch cannot be taken back together.
        var epoch = file.Converter.ReadsEpochs ? double.NaN : file.Converter.Epochs.Given;
        if ((there.NeedsEpoch || back.NeedsEpoch) && (double.IsNaN(epoch) || there.HasMotion))
        {
            return [];
        }

        return matches.ConvertAll(match =>
            match with
            {
                Given = Through(back, match.Given, epoch),
                Control = Through(back, match.Control, epoch),
            }
        );
    }

    private Bias? OtherFoot(List<MatchedPoint> pairs)
    {
        var offsets = new LocalOffsets(Catalog, _claimed);
        double MissAt(double ratio) =>
            Medians.Of(
                pairs.Select(pair =>
                    offsets.Between(pair.Control, new(pair.Given.First * ratio, pair.Given.Second * ratio)).Horizontal
                )
            );

        var (ifInternational, ifUs) = (MissAt(1 / FeetRatio), MissAt(FeetRatio));
        if (_claimed.Horizontal is not GridDefinition grid || !(Math.Min(ifInternational, ifUs) < Allowed))
        {
            return null;
        }

        var (size, used, meant) =
            ifInternational < ifUs ? ("large", "international", "US survey") : ("small", "US survey", "international");
        var cause = LengthUnits.IsFoot(grid.MetresPerUnit)
            ? $"they are in {used} feet, and the control is in {meant} feet"
            : "they were turned from feet into metres by the wrong foot";
        return new(
            BiasKind.Foot,
            $"{Described()} That looks like the other foot: the coordinates are 2 ppm too {size}, "
                + $"as if {cause}. Without it they would miss by {Length(Math.Min(ifInternational, ifUs))}."
        );
    }

    /// <summary>Either side may be the one that is in another system than it is said to be.</summary>
    private Bias? OtherSystem(List<MatchedPoint> pairs)
    {
        SystemCandidate? Best(IEnumerable<KnownPoint> points, ReferenceSystem known) =>
            pairs.Count == 0
                ? null
                : new SystemSearch(Catalog).On([.. points], known).Find(candidate => candidate.Miss < Allowed);

        if (
            Best(
                pairs.Zip(matches, (own, match) => new KnownPoint(RawPoint.Of(own.Given, _claimed), match.Control)),
                control.System
            ) is
            { } forFile
        )
        {
            var cure =
                forFile.IsSwapped ? "Name its columns with --columns."
                : forFile.OtherUnit is null ? $"Try --from {CandidateText.Key(forFile.System)}."
                : "Give the unit in its headings.";
            return Named(forFile, "the file", cure);
        }

        return
            Best(pairs.Select(pair => new KnownPoint(RawPoint.Of(pair.Control, _claimed), pair.Given)), _claimed)
                is { } forControl
            ? Named(forControl, "the control", "A conversion that was run twice gives the same.")
            : null;
    }

    private Bias Named(SystemCandidate candidate, string side, string cure)
    {
        var isSameDatum =
            Catalog.NearestDatumOf(candidate.System.Horizontal) == Catalog.NearestDatumOf(_claimed.Horizontal);
        var (kind, cause) = candidate switch
        {
            { IsSwapped: true } => (BiasKind.SwappedAxes, "swapped axes"),
            { OtherUnit: not null } => (BiasKind.Foot, "feet against metres"),
            _ => (BiasKind.DatumShift, isSameDatum ? "another grid" : "a missed datum shift"),
        };
        return new(
            kind,
            $"{Described()} That looks like {cause}: if {side} were in "
                + $"{CandidateText.Name(candidate.System)}{CandidateText.Suppositions(candidate)}, "
                + $"they would miss by {Length(candidate.Miss!.Value)}. {cure}"
        );
    }

    /// <summary>The ground moves in a global frame, and near a plate's edge in the national one too.</summary>
    private Bias? Epoch(string opening)
    {
        const double MostYears = 60;
        const double LeastMetresAYear = 0.002;
        var place = new LocalOffsets(control.Catalog, control.System).PlaceOf(matches[0].Control);
        var global = Catalog.FindSystem("Itrf2014").Horizontal;
        foreach (
            var frame in new[] { global, Catalog.NearestDatumOf(control.System.Horizontal) }.OfType<SystemDefinition>()
        )
        {
            if (!place.IsKnown || VelocityAt(place, new(frame)) is not { Horizontal: > LeastMetresAYear } velocity)
            {
                continue;
            }

            var years =
                ((_bias.East * velocity.East) + (_bias.North * velocity.North))
                / (velocity.Horizontal * velocity.Horizontal);
            var miss = double.Hypot(_bias.East - (years * velocity.East), _bias.North - (years * velocity.North));
            if (miss < Allowed && Math.Abs(years) < MostYears)
            {
                return new(
                    BiasKind.Epoch,
                    $"{opening} an epoch: the ground here moves {1000 * velocity.Horizontal:0} mm a year in "
                        + $"{frame.Id}, and the file's points are where it is {Math.Abs(years):0.0} years "
                        + $"{(years > 0 ? "after" : "before")} the control's. "
                        + "If they were observed in a global frame, name it with --from and give --epoch."
                );
            }
        }

        return null;
    }

    /// <summary>Metres a year, or null where no model that is here covers the place.</summary>
    private Offset? VelocityAt(GlobePlace place, ReferenceSystem frame)
    {
        const double Start = 2020;
        var request = new RouteRequest(frame, frame)
        {
            Epoch = Start,
            ToEpoch = Start + 1,
            Extent = new(place.Latitude, place.Latitude, place.Longitude, place.Longitude),
        };
        if (!Catalog.TryFindRoute(request, out var motion) || motion.Files.Any(surface => surface.Locate() is null))
        {
            return null;
        }

        var before = new Position(place.Latitude, place.Longitude);
        return new LocalOffsets(Catalog, frame).Between(before, Through(motion, before, Start));
    }
}
