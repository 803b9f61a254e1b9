using Datumsmith.Files;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Listing;
using Datumsmith.Files.Notices;
using Datumsmith.Surveying.Inspecting;

namespace Datumsmith.Surveying;

/// <summary>A file of unknown origin, and what is known of where it is.</summary>
/// <param name="File">The file. A system that is given for it is a claim to be tested, as its label is.</param>
public sealed record InspectionRequest(PointFile File)
{
    /// <summary>A place within some 20 km of the data, in degrees.</summary>
    public (double Latitude, double Longitude)? Near { get; init; }

    /// <summary>
    /// Known points, each as NAME=POINT in any notation. Without a name, it is the file's first point.
    /// </summary>
    public IReadOnlyList<string> Known { get; init; } = [];

    /// <summary>The system of <see cref="Known"/>.</summary>
    public string KnownSystem { get; init; } = "Wgs84";

    /// <summary>A file of known points, in place of <see cref="Known"/>.</summary>
    public PointFile? Control { get; init; }
}

/// <summary>
/// Says what a file holds, and which systems would put it where it is known to be, as <c>datumsmith info</c> does.
/// </summary>
public static class FileInspection
{
    /// <summary>Reads all of the file, and changes nothing.</summary>
    /// <exception cref="FileException">
    /// The file is damaged or has no coordinates, or it lacks the known points.
    /// </exception>
    /// <exception cref="RouteException">A system that is given is unknown.</exception>
    /// <exception cref="IOException">A file cannot be read.</exception>
    public static FileSummary Run(InspectionRequest request)
    {
        ArgumentNullException.ThrowIfNull(request);
        return InvariantText.Run(() =>
            FileConversion.ForProgram(
                terminal => Run(request, terminal),
                (result, notices) => result with { Notices = notices }
            )
        );
    }

    internal static FileSummary Run(InspectionRequest request, ITerminal terminal)
    {
        var file = request.File;
        var known = KnownPoints.Read(request, terminal);
        var claim = file.System is null ? null : ClaimOf(file, terminal);
        var reader = new RawFileReader(file, terminal)
        {
            Keeps = name => known?.Has(name) == true,
            PrefersAngles = claim?.System.Zones[0].IsGeographic == true,
        };
        var layers = reader.Read();
        known?.RequireSome(layers, file.Path);
        if (known is not null && request.Near is not null)
        {
            terminal.Note(RunNotices.OptionUnused("--near", "for a layer that has known points"));
        }

        var summaries = layers.ConvertAll(layer => new LayerReview(layer, request, claim, known).Summary());
        return new(request, reader.Format.Family, summaries, reader.Failed);
    }

    private static SourceSystem ClaimOf(PointFile file, ITerminal terminal)
    {
        var (catalog, name) = GivenSystem.Read(file.Catalog, DatedName.Read(file.System!).Name, terminal.Note);
        return new(catalog, SystemChoice.Of(catalog, name, allowsFamily: true));
    }
}
