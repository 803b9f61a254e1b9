using Datumsmith.Files;
using Datumsmith.Files.Listing;
using Datumsmith.Files.Notices;
using Datumsmith.Surveying.Lines;
using Datumsmith.Surveying.Reports;

namespace Datumsmith.Surveying;

/// <summary>Which lines are wanted.</summary>
/// <param name="File">The points.</param>
public sealed record JoinRequest(PointFile File)
{
    /// <summary>The point that every line starts at, or null for a line from each point to the next.</summary>
    public string? Station { get; init; }

    /// <summary>The geoid's height above the ellipsoid in metres, where the heights are levels.</summary>
    public double? Separation { get; init; }

    /// <summary>The ellipsoidal height in metres of the points that have none.</summary>
    public double? Height { get; init; }
}

/// <summary>
/// One line. Angles are degrees clockwise from north, lengths are metres, and what is unknown is NaN.
/// </summary>
/// <param name="From">The name of its start.</param>
/// <param name="To">The name of its end.</param>
/// <param name="GridBearing">That of the straight line on the grid.</param>
/// <param name="GridDistance">That line's length.</param>
/// <param name="Azimuth">That of the geodesic at its start, from true north.</param>
/// <param name="EllipsoidDistance">The geodesic's length.</param>
/// <param name="GroundDistance">The level distance at the mean height of the ends.</param>
/// <param name="HeightDifference">The end's height minus the start's.</param>
public sealed record JoinLine(
    string From,
    string To,
    double GridBearing,
    double GridDistance,
    double Azimuth,
    double EllipsoidDistance,
    double GroundDistance,
    double HeightDifference
);

/// <summary>The lines between a file's points.</summary>
/// <param name="Lines">In the order of the file.</param>
/// <param name="MetresPerUnit">The size of the system's unit, in which a table of them has its lengths.</param>
/// <param name="Failed">How many points or lines could not be read or computed. The notices name each.</param>
public sealed record JoinResult(IReadOnlyList<JoinLine> Lines, double MetresPerUnit, long Failed)
{
    /// <summary>What was assumed or left out.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    /// <summary>Writes the table that <c>datumsmith join</c> does, as CSV.</summary>
    public void WriteTable(Stream output, OutputStyle? style = null) => JoinTable.Write(output, this, style ?? new());
}

/// <summary>
/// Bearings and distances on the grid, on the ellipsoid and on the ground, as <c>datumsmith join</c> gives them.
/// </summary>
public static class Joins
{
    /// <summary>Reads the points, and reduces each line.</summary>
    /// <exception cref="FileException">The file cannot be taken as it is meant, or lacks the station.</exception>
    /// <exception cref="RouteException">The system is unknown.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static JoinResult Run(JoinRequest request)
    {
        ArgumentNullException.ThrowIfNull(request);
        return InvariantText.Run(() =>
            FileConversion.ForProgram(
                terminal => Run(request, terminal),
                (result, notices) => result with { Notices = notices }
            )
        );
    }

    internal static JoinResult Run(JoinRequest request, ITerminal terminal)
    {
        var list = new PointListReader(request.File, terminal).Read();
        if (list.Points.Count < 2)
        {
            throw new FileException($"A line needs two points, and {list.Name} has {list.Points.Count}.");
        }

        var reducer = new LineReducer(list, request);
        var ends = request.Station is { } name ? Radiating(list, name) : list.Points.Zip(list.Points.Skip(1));
        List<JoinLine> lines = [];
        var failed = list.Failed;
        foreach (var (from, to) in ends)
        {
            try
            {
                lines.Add(reducer.Between(from, to));
            }
            catch (TransformException error)
            {
                failed++;
                terminal.NoteRecords([
                    SurveyNotices.NoLine(list.NameOf(from), list.NameOf(to), error.Message.TrimEnd('.')),
                ]);
            }
        }

        foreach (var notice in reducer.Notices(lines))
        {
            terminal.Note(notice);
        }

        return new(lines, reducer.MetresPerUnit, failed);
    }

    private static IEnumerable<(ListedPoint, ListedPoint)> Radiating(PointList list, string name)
    {
        var named = list.Points.FindAll(point => list.NameOf(point) == name.Trim());
        if (named is not [var station, ..])
        {
            throw new FileException(
                $"{list.Name} has no point '{name}'.{PointNames.Suggest(name, list.Points.Select(list.NameOf))}"
            );
        }

        if (named.Find(other => !other.IsAt(station)) is { } twin)
        {
            throw new FileException(
                $"{list.Name} has two points '{name}': {list.PlaceOf(station)} and {list.PlaceOf(twin)}. Rename one."
            );
        }

        return list.Points.Except(named).Select(point => (station, point));
    }
}
