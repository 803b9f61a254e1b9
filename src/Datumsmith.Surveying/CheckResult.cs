using Datumsmith.Fitting;
using Datumsmith.Surveying.Reports;

namespace Datumsmith.Surveying;

/// <summary>How one point differs from control.</summary>
/// <param name="Name">The name that both have.</param>
/// <param name="Offset">The file's position minus the control's, in metres. Up is NaN unless both have heights.</param>
/// <param name="IsPastTolerance">Whether its horizontal distance or its height is.</param>
public sealed record ControlResidual(string Name, Offset Offset, bool IsPastTolerance)
{
    /// <summary>The path of the file that has it.</summary>
    public string File { get; init; } = "";
}

/// <summary>What a common offset of the points looks like.</summary>
public enum BiasKind
{
    /// <summary>It fits none of the others.</summary>
    Unexplained,

    /// <summary>The numbers fit another datum, or another grid.</summary>
    DatumShift,

    /// <summary>It lies along the motion of the ground.</summary>
    Epoch,

    /// <summary>It is the 2 ppm between the two feet, or heights in feet against heights in metres.</summary>
    Foot,

    /// <summary>Ellipsoidal heights were compared with levels.</summary>
    Geoid,

    /// <summary>The first two coordinates are the other way round.</summary>
    SwappedAxes,
}

/// <summary>A likely cause of a common offset. It is a guess, and changes no residual.</summary>
/// <param name="Kind">The cause.</param>
/// <param name="Message">The evidence, and what to try.</param>
public sealed record Bias(BiasKind Kind, string Message);

/// <summary>A file against control.</summary>
/// <param name="Request">What was asked for.</param>
/// <param name="System">The control's system, in which they were compared.</param>
/// <param name="Residuals">One for each point that the control has too, in the order of the file.</param>
/// <param name="Statistics">Their mean and RMS. Those of up are of the points that have heights.</param>
public sealed record CheckResult(
    CheckRequest Request,
    ReferenceSystem System,
    IReadOnlyList<ControlResidual> Residuals,
    OffsetStatistics Statistics
)
{
    /// <summary>The file's names that the control lacks.</summary>
    public IReadOnlyList<string> OnlyInFile { get; init; } = [];

    /// <summary>The control's names that the file lacks.</summary>
    public IReadOnlyList<string> OnlyInControl { get; init; } = [];

    /// <summary>What any common offset looks like.</summary>
    public IReadOnlyList<Bias> Biases { get; init; } = [];

    /// <summary>How many records of either file could not be read or converted. The notices name each.</summary>
    public long Failed { get; init; }

    /// <summary>The route, and what was assumed.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    /// <summary>Whether every record was read, and no point is past the tolerance.</summary>
    public bool Passes => Failed == 0 && !Residuals.Any(residual => residual.IsPastTolerance);

    /// <summary>What <c>datumsmith check</c> prints.</summary>
    public string ToText() => InvariantText.Run(() => CheckText.Of(this));

    /// <summary>All the figures as JSON.</summary>
    public string ToJson() => ReportJson.Text(CheckJson.Of(this));

    /// <summary>Writes each residual as CSV.</summary>
    public void WriteTable(Stream output) => CheckTable.Write(output, this);
}
