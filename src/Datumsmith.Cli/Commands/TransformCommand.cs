using System.CommandLine;
using Datumsmith.Files;
using Datumsmith.Files.Tables;

namespace Datumsmith.Cli.Commands;

internal sealed class TransformCommand : Verb
{
    private readonly RouteOptions _route;
    private readonly TableOptions _table;
    private readonly Option<string> _heights;
    private readonly Option<string> _zoneLetters;
    private readonly Option<bool> _keepLayout;
    private readonly Option<string> _precision;
    private readonly Option<string> _outputAngles;
    private readonly Option<string> _output;
    private readonly Argument<string> _file;

    public TransformCommand(Terminal terminal)
        : base(
            terminal,
            "transform",
            "Converts the coordinates in a table, a GeoJSON file or a shapefile, and keeps everything else."
        )
    {
        _route = new(this, fromRequired: false, withArea: true);
        _heights = Choice(
            "--heights",
            "What a bare z, h or height is: a level to keep, or ellipsoidal, which is the default.",
            "keep",
            "ellipsoidal"
        );
        _table = new(this);
        _zoneLetters = Choice(
            "--zone-letters",
            "Whether the S in a zone such as 11S is a latitude band, or south.",
            "band",
            "hemisphere"
        );
        _keepLayout = Flag("--keep-layout", "Keep the order of the columns, and add no header.");
        _outputAngles = Choice(
            "--output-angles",
            "How to write latitude and longitude. The default is degrees.",
            "degrees",
            "dms",
            "packed"
        );
        _precision = Choice("--precision", "Print every digit, instead of to 0.1 mm.", "full");
        _output = One(
            "--output",
            "FILE",
            "Replaced only when the run is complete. The default is standard output.",
            aliases: "-o"
        );
        _file = Operand<string>("FILE", "The default is standard input.", ArgumentArity.ZeroOrOne);
    }

    public override string[] Examples =>
        [
            "transform --from Amg84Zone52 --to Mga94Zone52 marks.csv -o mga.csv",
            "transform --from Gda94 --to Mga94 --angles packed stations.csv",
            "transform --from Nzmg --to Nztm2000 --via best pegs.csv",
            "transform --from Itrf2014 --to Nztm2000+Nzvd2016 --epoch 2024.5 gnss.csv",
            "transform --from EPSG:4267 --to Wgs84 --area -100,29,-96,31 wells.csv",
            "transform --to EPSG:7856 parcels.shp -o parcels2020.shp",
        ];

    protected override int Run()
    {
        var input = PathOrNull(Get(_file));
        var output = PathOrNull(Get(_output));
        OutputFile.CheckApart([output], [input, .. DefinitionPaths]);

        var angles = Choice<AngleStyle>(_outputAngles) ?? AngleStyle.Degrees;
        var request = new ConversionRequest(Catalog, input, output, _route.From, _route.To!)
        {
            Via = _route.ViaNames,
            WantsBest = _route.WantsBest,
            Area = _route.Area,
            Epoch = _route.Epoch,
            Heights = Choice<UnlabelledHeights>(_heights),
            Table = _table.Settings with
            {
                KeepLayout = Get(_keepLayout),
                ZoneLetters = Choice<ZoneLetters>(_zoneLetters),
            },
            Style = new(FullPrecision: Get(_precision) is not null, angles),
        };

        var result = Conversion.Run(request, Terminal);
        Terminal.Note(Summary(result));
        return result.Failed > 0 ? App.SomeFailed : App.Done;
    }

    /// <summary>A hyphen stands for the standard stream.</summary>
    private static string? PathOrNull(string? argument) => argument == "-" ? null : argument;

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
