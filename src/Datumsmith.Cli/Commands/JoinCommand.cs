using System.CommandLine;
using Datumsmith.Files;
using Datumsmith.Files.Storage;
using Datumsmith.Surveying;

namespace Datumsmith.Cli.Commands;

internal sealed class JoinCommand : Verb
{
    private readonly Option<string> _system;
    private readonly Option<string> _station;
    private readonly Option<string> _separation;
    private readonly Option<string> _height;
    private readonly ReadingOptions _reading;
    private readonly Option<string> _outputAngles;
    private readonly Option<string> _precision;
    private readonly Option<string> _output;
    private readonly Argument<string> _file;

    public JoinCommand(Terminal terminal)
        : base(
            terminal,
            "join",
            "Gives bearings and distances between points: on the grid, the ellipsoid and the ground."
        )
    {
        _system = One(
            "--system",
            "SYSTEM",
            "The points' system, or Local for a site's own grid. The default is the file's own label."
        );
        _station = One(
            "--from",
            "NAME",
            "The point that every line starts at. The default is a line from each point to the next.",
            aliases: "--station"
        );
        _separation = One(
            "--separation",
            "METRES",
            "Where the heights are levels: the geoid's height above the ellipsoid."
        );
        _height = One("--height", "METRES", "The ellipsoidal height of the points that have none.");
        _reading = new(this);
        _outputAngles = Choice(
            "--output-angles",
            "How to write bearings. The default is degrees.",
            "degrees",
            "dms",
            "packed"
        );
        _precision = Choice("--precision", "Print every digit, instead of to 0.1 mm.", "full");
        _output = One("--output", "FILE", "A CSV file. The default is standard output.", aliases: "-o");
        _file = Operand<string>("FILE", "The points. The default is standard input.", ArgumentArity.ZeroOrOne);
    }

    public override string[] Examples =>
        [
            "join --system Mga2020Zone56 traverse.csv --output-angles dms",
            "join --system Mga2020Zone56 --from STN1 --separation 22.5 pegs.csv -o setout.csv",
        ];

    protected override int Run()
    {
        var file = _reading.FileAt(Get(_file), Catalog) with
        {
            System = Get(_system),
            OptionNames = new Dictionary<string, string> { ["--from"] = "--system" },
        };
        var output = OutputPaths.OfTable(Get(_output));
        OutputFile.CheckApart([output], [.. FileConversion.ReadBy(file.Path), Get(_system), .. DefinitionFiles]);

        var joins = Joins.Run(
            new(file)
            {
                Station = Get(_station),
                Separation = Number(_separation),
                Height = Number(_height),
            },
            Terminal
        );
        var style = new OutputStyle(
            FullPrecision: Get(_precision) is not null,
            Choice<AngleStyle>(_outputAngles) ?? AngleStyle.Degrees
        );
        OutputFile.Write(output, Terminal, stream => joins.WriteTable(stream, style));
        return joins.Failed > 0 ? App.SomeFailed : App.Done;
    }
}
