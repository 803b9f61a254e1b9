using System.Collections.Concurrent;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Converting;

/// <summary>Reads the zone that each point says it is in.</summary>
internal sealed class SourceZones
{
    private const int Unknown = -1;

    // The northings of band S, which in a southern zone lie from 58 to 50 degrees south.
    private const double BandSFrom = 3_500_000;
    private const double BandSTo = 4_450_000;

    private readonly ConcurrentDictionary<string, Reading>? _readings;
    private readonly ZoneRoutes _plan;
    private readonly ZoneFamily? _family;
    private readonly string? _onlyNumber;
    private readonly ZoneLetters? _letters;
    private readonly bool _isBandInferred;
    private string? _doubtfulLabel;
    private bool _hasReadBandS;

    public SourceZones(ZoneRoutes plan, FileContents contents, ZoneLetters? letters)
    {
        _plan = plan;
        if (From.Family is not null && contents.Zones is null)
        {
            throw new FileException(
                $"{From.Family.Name} is a family of zones, and {contents.Name} has no 'zone' column. "
                    + $"Name one zone, such as {From.Zones[0]}."
            );
        }

        // Even when the user names one zone, a point that names another must not be ignored.
        if (contents.Zones is not { } sample)
        {
            return;
        }

        if (From.Zones[0].Horizontal is GridDefinition { Family: { } name })
        {
            _family = From.Family ?? plan.Catalog.FindFamily(name);
            _readings = new();
            _isBandInferred =
                letters is null && From.Family is not null && sample.Any(label => ZoneLabel.Read(label).HasBand);
            _letters = _isBandInferred ? ZoneLetters.Band : letters;
        }
        else if (NamesOwnZone(From.Zones[0], sample))
        {
            _onlyNumber = ZoneLabel.Read(ZoneLabel.Of(From.Zones[0])!).Number;
        }
    }

    /// <summary>Whether the points' own labels matter.</summary>
    public bool ArePerPoint => _family is not null || _onlyNumber is not null;

    /// <summary>What was assumed of the labels that have been read.</summary>
    public IEnumerable<Notice> Notices
    {
        get
        {
            if (_doubtfulLabel is { } label)
            {
                yield return TableNotices.ReadAsSouth(label);
            }

            if (_hasReadBandS && _isBandInferred)
            {
                yield return TableNotices.ReadAsBand();
            }
        }
    }

    private SystemChoice From => _plan.From;

    /// <summary>Whether a 'zone' column is about the grid at all. It may hold planning zones.</summary>
    public static bool NamesOwnZone(ReferenceSystem system, IEnumerable<string> labels) =>
        ZoneLabel.Of(system) is { } own
        && labels.Any(label => ZoneLabel.Read(label).Number == ZoneLabel.Read(own).Number);

    /// <summary>Gives the index of a point's source system. Returns the problem, or null.</summary>
    public string? Find(in FilePoint point, out int zone)
    {
        zone = 0;
        var label = point.ZoneLabel ?? "";
        if (_family is null)
        {
            var agrees =
                _onlyNumber is null
                || ZoneLabel.Read(label).Number is var number && (number.Length == 0 || number == _onlyNumber);
            return agrees ? null : $"the row is in zone {label}, not in {From.Zones[0]}";
        }

        var reading = Read(_family, label);
        if (From.Family is null)
        {
            var id = From.Zones[0].Horizontal.Id;
            var isBandS = reading.MayBeBandS && _family.FindZone(reading.Label.Number + "N")?.Id == id;
            var agrees =
                reading.Index == Unknown
                || _family.Zones[reading.Index].Id == id
                || (isBandS && point.Second is > BandSFrom and < BandSTo);
            return agrees ? null : $"the row is in zone {label}, not in {From.Zones[0]}: use --from {_family.Name}";
        }

        if (reading.Index == Unknown)
        {
            var range = $"from {_family.Zones[0].Zone} to {_family.Zones[^1].Zone}";
            return $"the zone '{label}' is not one of {_family.Name}, which runs {range}";
        }

        zone = reading.Index;
        return point.Problem is null ? CheckBand(point, reading) : null;
    }

    private string? CheckBand(in FilePoint point, Reading reading)
    {
        if (reading.MayBeBandS && point.Second is > BandSFrom and < BandSTo)
        {
            _doubtfulLabel ??= point.ZoneLabel;
        }

        if (
            !reading.IsBand
            || _plan.LocatorOf(reading.Index)?.Place(point.First, point.Second, 0) is not { IsKnown: true } place
        )
        {
            return null;
        }

        _hasReadBandS |= reading.Label.Letters == "S";
        return reading.Label.BandHolds(place.Latitude)
            ? null
            : $"the northing {point.Second} is not in latitude band {reading.Label.Letters}";
    }

    private Reading Read(ZoneFamily family, string text)
    {
        if (_readings!.TryGetValue(text, out var known))
        {
            return known;
        }

        var label = ZoneLabel.Read(text);
        var hasHemispheres = family.FindZone(label.Number + "N") is not null;
        var isAmbiguous = hasHemispheres && label.Letters == "S";
        var isBand = label.HasBand || (isAmbiguous && _letters == ZoneLetters.Band);
        var hemisphere = label.Letters switch
        {
            _ when isBand => label.BandStart < 0 ? "S" : "N",
            "N" or "NORTH" => "N",
            "S" or "SOUTH" => "S",
            _ => null,
        };
        var zone = hemisphere is null
            ? null
            : family.FindZone(hasHemispheres ? label.Number + hemisphere : label.Number);
        zone = (isBand && isAmbiguous ? null : family.FindZone(label.Number + label.Letters)) ?? zone;
        if (zone is null)
        {
            return new(Unknown, label, IsBand: false, MayBeBandS: false);
        }

        // Only real zones are remembered, so that memory does not grow with the file.
        return _readings[text] = new(
            family.Zones.ToList().IndexOf(zone),
            label,
            isBand,
            isAmbiguous && _letters is null
        );
    }

    /// <summary>What a label means: a zone by its index in the family, and perhaps a latitude band.</summary>
    private readonly record struct Reading(int Index, ZoneLabel Label, bool IsBand, bool MayBeBandS);
}
