using Datumsmith.Files;
using Datumsmith.Files.Coordinates;
using Datumsmith.Files.Listing;
using Datumsmith.Files.Notices;
using Datumsmith.Fitting;
using Datumsmith.Surveying.Systems;

namespace Datumsmith.Surveying.Checking;

/// <summary>A point of a file, and the control's of the same name, both in the control's system.</summary>
internal sealed record MatchedPoint(Position Given, Position Control, Offset Residual);

/// <summary>Matches the points of one or more files with control, and gathers their residuals.</summary>
internal sealed class Checker
{
    /// <summary>
    /// A residual that equals the tolerance is within it, whatever rounding has done to its last bit.
    /// </summary>
    private const double RoundingMetres = 1e-7;

    private readonly CheckRequest _request;
    private readonly ITerminal _terminal;
    private readonly Control _control;
    private readonly LocalOffsets _offsets;
    private readonly List<ControlResidual> _residuals = [];
    private readonly List<MatchedPoint> _matches = [];
    private readonly HashSet<string> _unmatched = [];
    private PointList? _firstMatched;
    private long _failed;
    private int _unnamed;

    public Checker(CheckRequest request, ITerminal terminal)
    {
        if (!(request.Tolerance > 0) || request.HeightTolerance is <= 0 or double.NaN)
        {
            throw new FileException("A tolerance is a number of metres above zero.");
        }

        _request = request;
        _terminal = terminal;
        _control = Control.Read(request.Control, terminal);
        _offsets = new(_control.List.Catalog, _control.List.System);
        _failed = _control.List.Failed;
    }

    /// <param name="file">Points to check.</param>
    /// <param name="terminal">Takes the notices of reading and converting them.</param>
    /// <param name="isOfRun">
    /// Whether it is one of a run's files, which has reported its faults, and need not have names.
    /// </param>
    public void Add(PointFile file, ITerminal terminal, bool isOfRun = false)
    {
        var control = _control.List;
        var own = control.Source.System;
        var assumed = _request.Control.System ?? own.Family?.Name ?? $"{own.Zones[0]}";
        var reader = new PointListReader(
            file with
            {
                Catalog = control.Catalog,
                System = file.System ?? assumed,
            },
            terminal
        )
        {
            Target = TargetFor,
            Keeps = IsInControl,
            Asking = request =>
                request with
                {
                    // Only its epoch counts.
                    To =
                        _request.Control.System
                        ?? (control.Converter.Label.Epoch is { } epoch ? $"{assumed}@{epoch}" : ""),
                    LabelComesFirst = isOfRun || file.System is null,
                    Via =
                        file.System is not null && file.System == _request.Control.System && isOfRun
                            ? []
                            : _request.Via,
                    WantsBest = _request.WantsBest,
                    Area = _request.Area,
                    Epoch = _request.Epoch,
                },
        };
        var list = isOfRun ? reader.Read() : Control.WithNames(reader.Read());
        _failed += isOfRun ? 0 : list.Failed;
        _firstMatched ??= list.Points.Count > 0 ? list : null;
        foreach (var point in list.Points)
        {
            var (given, known) = (Control.PositionOf(point), _control.Points[point.Name]);
            var offset = _offsets.Between(known, given);
            _matches.Add(new(given, known, offset));
            _residuals.Add(new(point.Name, offset, IsPastTolerance(offset)) { File = file.Path });
        }
    }

    /// <summary>Checks every file that a run has converted or copied, but the control itself.</summary>
    public CheckResult Finish(RunRecord record, ConversionRequest request)
    {
        var silent = new FilteredTerminal(_terminal, _ => null);
        var control = Path.GetFullPath(_request.Control.Path);
        foreach (
            var file in record.Files.Where(file =>
                file.Outcome != FileOutcome.NotConverted && Path.GetFullPath(file.Input) != control
            )
        )
        {
            var points = PointFile.Of(request) with
            {
                Path = file.Input,
                System = file.Outcome == FileOutcome.Copied ? request.To : request.From,
                AllSheets = request.AllSheets || Directory.Exists(request.Input),
            };
            Add(points, silent, isOfRun: true);
        }

        return Finish();
    }

    public CheckResult Finish()
    {
        var onlyInControl = _control.Points.Keys.Except(_residuals.Select(residual => residual.Name)).ToList();
        var nearMisses = onlyInControl
            .Join(_unmatched, PointNames.Loosely, PointNames.Loosely, (control, own) => $"'{own}' and '{control}'")
            .ToList();
        if (_firstMatched is null)
        {
            throw NothingMatches(nearMisses);
        }

        var offsets = _residuals.ConvertAll(residual => residual.Offset);
        var withHeights = offsets.FindAll(offset => double.IsFinite(offset.Up));
        Notice?[] notices =
        [
            nearMisses.Count > 0 ? SurveyNotices.NamesNearlyMatch(nearMisses) : null,
            _unnamed > 0 ? SurveyNotices.Unnamed(_unnamed) : null,
            withHeights.Count < offsets.Count
            && (_control.List.HasHeights || _firstMatched.HasHeights || _request.HeightTolerance is not null)
                ? SurveyNotices.HeightsUnchecked(offsets.Count - withHeights.Count)
                : null,
        ];
        notices.OfType<Notice>().ToList().ForEach(_terminal.Note);

        var statistics = OffsetStatistics.Of(offsets, withHeights: false) with
        {
            Up = withHeights.Count == 0 ? null : OffsetStatistics.Of(withHeights, withHeights: true).Up,
        };
        return new(_request, _control.List.System, _residuals, statistics)
        {
            OnlyInFile = [.. _unmatched],
            OnlyInControl = onlyInControl,
            Failed = _failed,
            Biases =
            [
                .. new PositionBias(_firstMatched, _control.List, _matches).Explain(_request.Tolerance),
                .. new HeightBias(_firstMatched, _control.List, _matches).Explain(
                    _request.HeightTolerance ?? _request.Tolerance
                ),
            ],
        };
    }

    /// <summary>Heights are converted only where both sides say what theirs are, and differ.</summary>
    private ReferenceSystem TargetFor(ReferenceSystem own)
    {
        var control = _control.List;
        var isSaid =
            control.System.IsGeocentric
            || control.HeightKind == HeightKind.Ellipsoidal
            || control.Source.System.Zones[0].Vertical is not null
            || (own.Vertical is not null && control.System.Vertical is not null);
        return isSaid && (control.HasHeights || control.System.IsGeocentric)
            ? control.System
            : control.System with
            {
                Vertical = own.Vertical,
            };
    }

    private bool IsInControl(string name)
    {
        if (_control.Points.ContainsKey(name))
        {
            return true;
        }

        if (name.Length == 0)
        {
            _unnamed++;
        }
        else if (!_control.Doubled.Contains(name))
        {
            _unmatched.Add(name);
        }

        return false;
    }

    private bool IsPastTolerance(Offset offset) =>
        offset.Horizontal > _request.Tolerance + RoundingMetres
        || Math.Abs(offset.Up) > (_request.HeightTolerance ?? _request.Tolerance) + RoundingMetres;

    private FileException NothingMatches(List<string> nearMisses)
    {
        const int MostShown = 3;
        static string First(IEnumerable<string> names) =>
            names.Any() ? NoticeText.Quoted(names.Take(MostShown)) : "nothing";

        var hint =
            nearMisses.Count > 0
                ? $"Names must be the same letter for letter, and {nearMisses[0]} are not."
                : "--column name=HEADING picks another column of names.";
        return new(
            $"No point of {_request.File.Path} is in {_control.List.Name}. "
                + $"The names of the one start {First(_unmatched)}, and those of the other "
                + $"{First(_control.Points.Keys)}. {hint}"
        );
    }
}
