using System.CommandLine;
using Datumsmith.Files.Storage;
using Datumsmith.Interchange;

namespace Datumsmith.Cli.Commands;

internal sealed class ExportCommand : Verb
{
    private readonly Argument<string> _name;
    private readonly RouteOptions _route;
    private readonly AreaOptions _area;
    private readonly Option<string> _format;
    private readonly Option<string> _output;

    public ExportCommand(Terminal terminal)
        : base(terminal, "export", "Writes a grid or a route for PROJ, QGIS, ArcGIS and receivers.")
    {
        _name = Operand<string>(
            "SYSTEM",
            "A grid, a datum or a transformation. For any other route, give --from and --to instead.",
            ArgumentArity.ZeroOrOne
        );
        _format = Choice(
            "--format",
            "ntv2 samples a horizontal route; the others are exact, or are refused.",
            "proj",
            "wkt",
            "prj",
            "projjson",
            "wkt1",
            "ntv2"
        );
        _format.Required = true;
        _route = new(this, fromRequired: false, toRequired: false);
        _area = new(this);
        _output = One("--output", "FILE", "The default is standard output.", aliases: "-o");
    }

    public override string[] Examples =>
        [
            "export Gda94ToAmg84Zone52Mtm --format proj",
            "export Pcg94 --format prj",
            "export Agd84ToWgs84Regression --format ntv2 --area 120,-30,130,-20 -o wa.gsb",
        ];

    protected override int Run()
    {
        var name = Get(_name);
        var givesRoute = name is null && _route.From is not null && _route.To is not null;
        var givesName = name is not null && _route.From is null && _route.To is null && _route.ViaNames.Count == 0;
        if (!givesRoute && !givesName)
        {
            throw new UsageException("Name one system or transformation, or give --from and --to.");
        }

        OutputFile.CheckApart([Get(_output)], DefinitionFiles);
        var route = name is null ? _route.Find(Catalog, Terminal, _area.Given) : Catalog.FindDeclaredRoute(name);
        if (Get(_format) == "ntv2")
        {
            if (route is null)
            {
                throw new UsageException(
                    $"NTv2 holds a shift between two datums, and {Catalog.FindSystem(name!)} is one system. "
                        + "Name a transformation, or give --from and --to."
                );
            }

            return Sample(route);
        }

        var format = Enum.Parse<ExportFormat>(Get(_format)!, ignoreCase: true);
        var result = route is null
            ? Exporter.Export(Catalog, Catalog.FindSystem(name!), format)
            : Exporter.Export(route, format, _route.Epoch);
        OutputFile.WriteText(Get(_output), Terminal, result.Text + "\n");
        if (result.Warning is not null)
        {
            Terminal.Note($"warning: {result.Warning}");
        }

        return App.Done;
    }

    private int Sample(Route route)
    {
        var path = Get(_output) ?? throw new UsageException("An NTv2 file is binary. Name it with -o.");
        var grid = Ntv2Exporter.Sample(route, _area.Area(route.Area), _area.Step, _route.EpochFor(route));
        OutputFile.WriteAll(new FileToWrite(path, grid.Write));
        Terminal.Note(
            $"{path}: {grid.Rows} by {grid.Columns} nodes, {grid.StepDegrees} degrees apart, at zero height. "
                + $"The sampling error is at most {grid.SamplingError:0.####} m."
        );
        return App.Done;
    }
}
