using System.CommandLine;
using System.Globalization;
using Datumsmith.Cli.Reports;
using Datumsmith.Definitions;
using Datumsmith.Files;
using Datumsmith.Files.Storage;
using Datumsmith.Files.Tables;

namespace Datumsmith.Cli.Commands;

internal sealed class TransformCommand : Verb
{
    private readonly RouteOptions _route;
    private readonly TableOptions _table;
    private readonly Option<string> _heights;
    private readonly HeightUnitOption _heightUnit;
    private readonly Option<bool> _ignoreLabel;
    private readonly Option<string> _zoneLetters;
    private readonly Option<bool> _keepLayout;
    private readonly Option<bool> _allPairs;
    private readonly Option<bool> _uncertainty;
    private readonly Option<bool> _factors;
    private readonly Option<string> _separation;
    private readonly Option<string> _precision;
    private readonly Option<string> _outputAngles;
    private readonly Option<string> _referenceDigits;
    private readonly Option<string> _output;
    private readonly RecordOptions _record;
    private readonly Option<string[]> _layers;
    private readonly Option<string> _sheet;
    private readonly Option<bool> _allSheets;
    private readonly Option<string[]> _points;
    private readonly Argument<string[]> _files;

    public TransformCommand(Terminal terminal)
        : base(
            terminal,
            "transform",
            "Converts the coordinates in tables, GIS files, drawings and point clouds, and keeps everything else."
        )
    {
        _route = new(this, fromRequired: false, withArea: true);
        _points = Many("--point", "TEXT", "A point to convert in place of a file, such as \"33 51 36 S 151 12 00 E\".");
        _heights = Choice(
            "--heights",
            "What a bare z, h or height is: a level to keep, or ellipsoidal, which is the default.",
            "keep",
            "ellipsoidal"
        );
        _heightUnit = new(this);
        _ignoreLabel = Flag("--ignore-label", "Let --from overrule the file's own label.");
        _table = new(this, withExtras: true);
        _zoneLetters = Choice(
            "--zone-letters",
            "Whether the S in a zone such as 11S is a latitude band, or south.",
            "band",
            "hemisphere"
        );
        _keepLayout = Flag("--keep-layout", "Keep the order of the columns, and add no header.");
        _allPairs = Flag(
            "--all-pairs",
            "Convert every pair of coordinates in a table, such as from_x, from_y, to_x, to_y."
        );
        _sheet = One("--sheet", "NAME", "The sheet of a workbook. The default is the first that has coordinates.");
        _allSheets = Flag("--all-sheets", "Convert every sheet that has coordinates, as is done in a folder.");
        _layers = Many("--layer", "NAME", "A layer of a GeoPackage or a zip to convert. The default is all.");
        _outputAngles = Choice(
            "--output-angles",
            "How to write latitude and longitude. The default is degrees.",
            "degrees",
            "dms",
            "packed"
        );
        _referenceDigits = Choice(
            "--reference-digits",
            "The digits each way for --to Mgrs or Ngr. The default is 5, a metre.",
            [.. "012345678".Select(digit => $"{digit}")]
        );
        _uncertainty = Flag("--uncertainty", "Add sd_e, sd_n and sd_h: each result's standard deviations in metres.");
        _factors = Flag("--factors", "Add scale_factor, height_factor, combined_factor and convergence, on the grid.");
        _separation = One("--separation", "METRES", "For --factors of levels: the geoid's height above the ellipsoid.");
        _precision = Choice("--precision", "Print every digit, instead of to 0.1 mm.", "full");
        _output = One(
            "--output",
            "PATH",
            "A file, whose extension picks its format; or a folder. The default is standard output.",
            aliases: "-o"
        );
        _record = new(this, _route, terminal);
        _files = Operand<string[]>(
            "FILE",
            "One or more files, or a folder. The default is standard input.",
            ArgumentArity.ZeroOrMore
        );
    }

    public override string[] Examples =>
        [
            "transform --from Amg84Zone52 --to Mga94Zone52 marks.csv -o mga.csv",
            "transform --from Gda2020 --to Mga2020 --point \"33 51 36 S 151 12 00 E\"",
            "transform --from Gda94 --to Mga94 --angles packed stations.csv",
            "transform --from Nzmg --to Nztm2000 --via best pegs.csv",
            "transform --from Itrf2014 --to Nztm2000+Nzvd2016 --epoch 2024.5 gnss.csv",
            "transform --from EPSG:4267 --to Wgs84 --area -100,29,-96,31 wells.csv",
            "transform --to EPSG:7856 parcels.shp -o parcels2020.shp",
            "transform --from Mga94Zone56 --to Mga2020Zone56 --columns PNEZD --heights keep job.csv -o job2020.csv",
            "transform --from Mga94Zone56 --to Wgs84 marks.xlsx -o marks.kml",
            "transform --to EPSG:7856 roads.gpkg lots.zip -o gda2020/",
            "transform --from Mga94Zone56 --to Mga2020Zone56 job/ -o job2020/ --report record.html",
        ];

    protected override int Run()
    {
        if (Get(_points) is [_, ..] points)
        {
            return Get(_files) is [_, ..] || Get(_output) is not null || _record.AreGiven
                ? throw new UsageException(
                    "--point answers on standard output, and takes no file, -o, --report or --against."
                )
                : new PointAnswers(Terminal).Print(points.Select(text => Request(text, OutputPaths.Standard)));
        }

        string[] inputs = Get(_files) is [_, ..] named ? named : [OutputPaths.Standard];
        var outputs = OutputPaths.For(inputs, Get(_output));
        OutputFile.CheckApart(outputs.Where(path => path != OutputPaths.Standard), DefinitionFiles);
        if (inputs.Length > 1)
        {
            // Each conversion guards its own input, and knows nothing of the others.
            OutputFile.CheckApart(
                outputs.SelectMany(FileConversion.WrittenBy),
                inputs.SelectMany(FileConversion.ReadBy)
            );
        }

        var isOneFile = outputs is [var only] && only == (Get(_output) ?? OutputPaths.Standard);
        if (_record.AreGiven || Array.Exists(inputs, Directory.Exists))
        {
            return _record.Run([.. inputs.Zip(outputs, Request)], isOneFile);
        }

        return isOneFile ? Convert(inputs[0], outputs[0]) : App.Combined(inputs.Zip(outputs, ConvertIntoFolder));
    }

    /// <summary>A file that is refused does not stop the others.</summary>
    private int ConvertIntoFolder(string input, string output)
    {
        Terminal.Note($"{input} to {output}:");
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(output)!);
            return Convert(input, output);
        }
        catch (Exception error) when (App.IsUsersError(error) && error is not (UsageException or DefinitionException))
        {
            Terminal.Note(App.Describe(error));
            return App.NothingDone;
        }
    }

    private int Convert(string input, string output)
    {
        var result = FileConversion.Run(Request(input, output), Terminal);
        Terminal.Note(Summary(result));
        return result.Failed > 0 ? App.SomeFailed : App.Done;
    }

    private ConversionRequest Request(string input, string output) =>
        new(input, output, _route.To!)
        {
            From = _route.From,
            Catalog = Catalog,
            Via = _route.ViaNames,
            WantsBest = _route.WantsBest,
            Area = _route.Area,
            Epoch = _route.Epoch,
            Heights = Choice<UnlabelledHeights>(_heights),
            HeightUnit = _heightUnit.Value,
            LevelColumns = _table.Extras("level"),
            BearingColumns = _table.Extras("bearing"),
            IgnoresLabel = Get(_ignoreLabel),
            Layers = Get(_layers) ?? [],
            Sheet = Get(_sheet),
            AllSheets = Get(_allSheets),
            Table = _table.Settings with
            {
                KeepLayout = Get(_keepLayout),
                AllPairs = Get(_allPairs),
                ZoneLetters = Choice<ZoneLetters>(_zoneLetters),
            },
            AddsUncertainty = Get(_uncertainty),
            AddsFactors = Get(_factors),
            Separation = Number(_separation),
            Style = new(
                FullPrecision: Get(_precision) is not null,
                Choice<AngleStyle>(_outputAngles) ?? AngleStyle.Degrees
            )
            {
                ReferenceDigits = Get(_referenceDigits) is { } digits
                    ? int.Parse(digits, CultureInfo.InvariantCulture)
                    : OutputStyle.MetreDigits,
            },
        };

    private static string Summary(ConversionResult result)
    {
        var isTable = result.Records == RecordKind.Point;
        var noun = isTable ? "point" : "feature";
        var summary = $"{result.Converted} {noun}{(result.Converted == 1 ? "" : "s")} converted";
        if (result.Lanes != LaneWidth.Scalar)
        {
            summary += $" on {(int)result.Lanes}-bit lanes";
        }

        if (result.Failed > 0)
        {
            summary += isTable ? $"; {result.Failed} failed" : $"; {result.Failed} failed, and kept without a geometry";
        }

        return summary + ".";
    }
}
