using Datumsmith.Files.Recording;

namespace Datumsmith.Files;

/// <summary>Converts every file under a folder, as <c>datumsmith transform</c> does when it is given one.</summary>
public static class FolderConversion
{
    /// <summary>
    /// Mirrors the input's tree in the output. A file's own label comes before <see cref="ConversionRequest.From"/>. A
    /// file that is in the target already is copied, and one that cannot be converted is listed and stops no other.
    /// </summary>
    /// <param name="request">Its input and its output are folders.</param>
    /// <param name="progress">Takes a line such as "file 120 of 2,000" about twice a second.</param>
    /// <param name="cancellation">Stops the run. Each file that it has written is whole.</param>
    /// <exception cref="FileException">The folders cannot be used.</exception>
    /// <exception cref="RouteException">A system's name is unknown.</exception>
    public static RunRecord Run(
        ConversionRequest request,
        IProgress<string>? progress = null,
        CancellationToken cancellation = default
    ) => RunRecorder.ForProgram(request, recorder => new FolderRun(request, recorder).Run(), progress, cancellation);
}
