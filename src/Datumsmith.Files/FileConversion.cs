using Datumsmith.Files.Layers;
using Datumsmith.GeoTiff;

namespace Datumsmith.Files;

/// <summary>Converts the coordinates in a file of any format, and keeps everything else.</summary>
public static class FileConversion
{
    /// <summary>
    /// Does what <c>datumsmith transform</c> does. Show the result's notes to whoever will use the file.
    /// </summary>
    /// <param name="request">The files and their systems.</param>
    /// <param name="progress">Takes a line such as "250,000 features, 25%" about twice a second.</param>
    /// <param name="cancellation">Stops the run, and leaves any older output as it was.</param>
    /// <exception cref="FileException">The file cannot be taken as it is meant.</exception>
    /// <exception cref="RouteException">A name is unknown, or nothing joins the two systems.</exception>
    /// <exception cref="IOException">A file cannot be read or written.</exception>
    public static ConversionResult Run(
        ConversionRequest request,
        IProgress<string>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(request);
        cancellation.ThrowIfCancellationRequested();
        GeoTiffSurfaces.Register();
        var notebook = new Notebook(progress, cancellation);
        try
        {
            return Run(request, notebook) with { Notes = notebook.Notes };
        }
        catch (RouteException error)
        {
            throw new RouteException(error.Notice, notebook.Wording);
        }
    }

    internal static ConversionResult Run(ConversionRequest request, ITerminal terminal)
    {
        OutputFile.CheckApart([request.OutputPath], request.InputPath);
        try
        {
            using var job = new Job(request, terminal);
            using var file = job.InputFormat.Open!(job);
            if (job.OutputFormat.Family == job.InputFormat.Family)
            {
                file.Rewrite();
            }
            else
            {
                Translate(file, job);
            }

            return job.Finish();
        }
        catch (Exception error) when (OutputFile.IsTooLarge(error))
        {
            throw new IOException($"{request.Output} is too large for its file system or quota.", error);
        }
    }

    private static void Translate(ICoordinateFile file, Job job)
    {
        List<Layer> layers = [];
        try
        {
            foreach (var layer in file.ReadLayers())
            {
                layers.Add(layer);
            }

            job.OutputFormat.Write(job, layers);
        }
        finally
        {
            layers.ForEach(layer => layer.Dispose());
        }
    }
}
