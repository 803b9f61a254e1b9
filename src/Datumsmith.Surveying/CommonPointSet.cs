using Datumsmith.Fitting;

namespace Datumsmith.Surveying;

/// <summary>A point that takes no part in a fit.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Why">The cause, with its file.</param>
public sealed record LeftOutPoint(string Name, string Why);

/// <summary>Common points as they were read. Give both parts to <see cref="Fitter.Fit"/>.</summary>
/// <param name="Request">The request, with the units and the kind of height that the files' headings state.</param>
/// <param name="Points">The points that are in both systems.</param>
public sealed record CommonPointSet(FitRequest Request, IReadOnlyList<CommonPoint> Points)
{
    /// <summary>The points that could not be read, are in one file only, or share a name.</summary>
    public IReadOnlyList<LeftOutPoint> LeftOut { get; init; } = [];

    /// <summary>How many rows could not be read.</summary>
    public int FailedRows { get; init; }

    /// <summary>What was assumed or left out, a line each. Show them to whoever will use the fit.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}
