using Datumsmith.Files.Converting;
using Datumsmith.Files.Formats;
using Datumsmith.Files.Formats.Text;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Storage;
using Datumsmith.Files.Tables;

namespace Datumsmith.Files.Listing;

/// <summary>
/// Reads a file whose system is unknown. The formats find columns by the system that they are of, so the file is read
/// through stand-ins: a grid, then a datum, then the grids that have lettered references.
/// </summary>
internal sealed class RawFileReader(PointFile file, ITerminal terminal)
{
    public const string UnknownGrid = "UnknownGrid";

    private const int MostRecordNotices = 10;

    private static readonly string[] StandIns = [UnknownGrid, "Wgs84", "Ngr", "Mgrs"];

    private readonly Catalog _catalog = file.Catalog.With([new GridDefinition(UnknownGrid, [])]);
    private readonly List<RawLayer> _layers = [];
    private readonly List<Notice> _notices = [];
    private Stream? _piped;
    private FileException? _firstRefusal;

    /// <summary>Chooses by name the points to keep, beside each layer's sample.</summary>
    public Predicate<string> Keeps { get; init; } = _ => false;

    /// <summary>Whether a table that has both is read by its latitude and longitude.</summary>
    public bool PrefersAngles { get; init; }

    public FileFormat Format { get; private set; } = TextFormat.Any;

    public long Failed { get; private set; }

    public List<RawLayer> Read()
    {
        // A pipe is read more than once.
        using var piped = _piped = file.Path == "-" ? ScratchFile.CopyOf(terminal.Input) : null;
        foreach (var standIn in StandIns.OrderBy(each => PrefersAngles && each != "Wgs84"))
        {
            // A workbook's sheets may differ.
            if (_layers.Count == 0 || Format.Has(Traits.HasSheets))
            {
                TryRead(standIn, file.Table);
            }
        }

        if (_layers.Count == 0 && GuessColumns() is { } guess)
        {
            _notices.Add(SurveyNotices.ColumnsGuessed(guess));
            TryRead(UnknownGrid, file.Table with { Columns = guess });
        }

        if (_layers.Count == 0)
        {
            throw NoCoordinates();
        }

        _notices.DistinctBy(notice => notice.Message).ToList().ForEach(terminal.Note);
        return _layers;
    }

    private void TryRead(string standIn, TableSettings table)
    {
        List<Notice> notices = [];
        Notice? Keep(Notice notice)
        {
            var isOfRecord = notice.Code is FileNoticeCodes.RecordFailed or FileNoticeCodes.RecordInDoubt;
            if (isOfRecord ? notices.Count < MostRecordNotices : notice.Code == FileNoticeCodes.ReadingAssumed)
            {
                notices.Add(notice);
            }

            return null;
        }

        var request = file.AsRequest() with
        {
            From = standIn,
            Catalog = _catalog,
            Table = table,
            IgnoresLabel = true,
            ShowsRawNumbers = true,
            AllSheets = true,
            ChooseTarget = source => SystemChoice.Only(PointListReader.ListedIn(source)),
        };
        _piped?.Position = 0;
        try
        {
            var before = _layers.Count;
            var result = FileConversion.ReadLayers(
                request,
                new FilteredTerminal(terminal, Keep) { Input = _piped! },
                Take
            );
            if (_layers.Count > before)
            {
                Failed += result.Failed;
                _notices.AddRange(notices);
            }
        }
        catch (FileException error) when (error.LacksColumns || _layers.Count > 0)
        {
            _firstRefusal ??= error;
        }
    }

    private void Take(Job job, List<Layer> layers)
    {
        Format = job.InputFormat;
        var known = _layers.ConvertAll(layer => layer.Name);
        _layers.AddRange(
            layers
                .Where(layer => !known.Contains(layer.Name))
                .Select(layer => new RawLayer(layer, job, file.NameColumn, Keeps))
        );
    }

    private string? GuessColumns()
    {
        if (file.Table.Columns is not null || FileFormats.Of(file.Path) != TextFormat.Any)
        {
            return null;
        }

        _piped?.Position = 0;
        using var input = InputFile.Open(file.Path, new FilteredTerminal(terminal, _ => null) { Input = _piped! });
        return BareColumns.Guess(input.Stream);
    }

    private FileException NoCoordinates()
    {
        var start = _firstRefusal!.Message.Split(Environment.NewLine)[0].Split(" It starts: ") is [_, var text]
            ? $" It starts: {text}{Environment.NewLine}"
            : " ";
        return new(
            $"{(file.Path == "-" ? "Standard input" : file.Path)} has no columns that are known as "
                + $"coordinates.{start}Name them in order with --columns, such as --columns id,easting,northing."
        );
    }
}
