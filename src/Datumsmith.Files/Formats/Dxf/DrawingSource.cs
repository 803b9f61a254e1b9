using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Storage;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>Shows a drawing to the converter.</summary>
internal sealed class DrawingSource
{
    public DrawingSource(Job job)
    {
        Input = job.OpenInput(seekable: true);
        Survey = new(Input);
        var tie = Survey.GeoData is { IsUnderstood: true } understood ? understood : null;
        IsLocal = tie?.IsLocal == true && !job.Request.IgnoresLabel;

        // Z is handed over in metres, whatever the drawing's unit.
        Label = new(tie?.System, tie?.System is null ? null : $"GEODATA in {Input.Name}") { Heights = "level_m" };
        if (tie is { IsLocal: true } && job.Request.ShowsRawNumbers)
        {
            job.Note(DrawingNotices.OwnCoordinatesShown());
            Label = Label with { Text = null, Place = "system for the drawing's own coordinates" };
        }

        var sample = IsLocal ? [tie!.Reference] : Survey.Sample;
        var source = ColumnConverter.Source(
            Input.Name,
            Label,
            () => sample.Select(point => new Vertex(point.X, point.Y))
        );
        Converter = job.Prepare(source with { Record = Survey.PlaceNoun, RecordsArePoints = false });
    }

    public InputFile Input { get; }

    public DrawingSurvey Survey { get; }

    /// <summary>Whether it has coordinates of its own, which its GEODATA ties to the grid.</summary>
    public bool IsLocal { get; }

    public SystemLabel Label { get; }

    public Converter Converter { get; }
}
