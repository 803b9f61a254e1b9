using Datumsmith.Files.Notices;

namespace Datumsmith.Files.Converting;

/// <summary>Settles each point's epoch: its own, or else the one that the user gave for all.</summary>
internal sealed class SourceEpochs
{
    private readonly double? _given;

    public SourceEpochs(Route route, double? given, bool isTable, FileContents contents, CureWording wording)
    {
        _given = given;
        ArePerPoint = route.NeedsEpoch && contents.HasEpochs;
        if (route.NeedsEpoch && given is null && !ArePerPoint)
        {
            var otherWay = isTable ? ", or add an 'epoch' column" : "";
            throw new FileException($"{NoticeText.AskForEpoch(route, wording)}{otherWay}.");
        }
    }

    /// <summary>Whether the points' own epochs matter.</summary>
    public bool ArePerPoint { get; }

    /// <summary>The epoch that the user gave for all points, or NaN.</summary>
    public double Given => _given ?? double.NaN;

    public IEnumerable<Notice> Notices => ArePerPoint && _given is not null ? [RunNotices.EpochOnlyForEmpty()] : [];

    /// <summary>Returns the problem, or null.</summary>
    public string? Find(double? own, out double epoch)
    {
        epoch = Given;
        if (!ArePerPoint)
        {
            return null;
        }

        epoch = own ?? epoch;
        if (double.IsNaN(epoch))
        {
            return "the epoch is empty";
        }

        return Epochs.IsPlausible(epoch) ? null : $"the epoch {epoch} is not a decimal year from 1800 to 2200";
    }
}
