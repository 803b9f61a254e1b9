using Datumsmith.Files;
using Datumsmith.Files.Notices;
using Datumsmith.Surveying.Checking;

namespace Datumsmith.Surveying;

/// <summary>What is to be checked against what.</summary>
/// <param name="File">The points to check. With no system and no label, they are in the control's system.</param>
/// <param name="Control">The points that are taken as true. A label of theirs comes before their given system.</param>
/// <param name="Tolerance">The most in metres that a point may be off, horizontally and in height.</param>
public sealed record CheckRequest(PointFile File, PointFile Control, double Tolerance)
{
    /// <summary>The tolerance of heights, if it is another.</summary>
    public double? HeightTolerance { get; init; }

    /// <inheritdoc cref="ConversionRequest.Via"/>
    public IReadOnlyList<string> Via { get; init; } = [];

    /// <inheritdoc cref="ConversionRequest.WantsBest"/>
    public bool WantsBest { get; init; }

    /// <inheritdoc cref="ConversionRequest.Area"/>
    public Area? Area { get; init; }

    /// <inheritdoc cref="ConversionRequest.Epoch"/>
    public double? Epoch { get; init; }
}

/// <summary>Compares points with control by name, as <c>datumsmith check</c> does. Nothing is fitted.</summary>
public static class ControlCheck
{
    /// <summary>Reads both files, and converts the points to the control's system if theirs is another.</summary>
    /// <exception cref="FileException">A file cannot be taken as it is meant, or no name is in both.</exception>
    /// <exception cref="RouteException">A name is unknown, or nothing joins the two systems.</exception>
    /// <exception cref="IOException">A file cannot be read.</exception>
    public static CheckResult Run(CheckRequest request)
    {
        ArgumentNullException.ThrowIfNull(request);
        return InvariantText.Run(() =>
            FileConversion.ForProgram(
                terminal => Run(request, terminal),
                (result, notices) => result with { Notices = notices }
            )
        );
    }

    internal static CheckResult Run(CheckRequest request, ITerminal terminal)
    {
        var checker = new Checker(request, terminal);
        checker.Add(request.File, terminal);
        return checker.Finish();
    }
}
