using System.CommandLine;
using Datumsmith.Cli.Reports;
using Datumsmith.Surveying;

namespace Datumsmith.Cli.Commands;

internal sealed class InfoCommand : Verb
{
    private readonly Option<string> _near;
    private readonly Option<string[]> _known;
    private readonly ControlOptions _control;
    private readonly Option<string> _system;
    private readonly Option<string> _from;
    private readonly ReadingOptions _reading;
    private readonly Option<bool> _json;
    private readonly Argument<string> _file;

    public InfoCommand(Terminal terminal)
        : base(terminal, "info", "Says what a file holds, and which systems would put it where it is known to be.")
    {
        _near = One("--near", "LAT,LON", "A place within some 20 km of the data, in degrees.");
        _known = Many("--known", "NAME=POINT", "Where one of the file's points is, in --system or else on WGS 84.");
        _control = new(this, "A file of known points, which are matched by name.");
        _system = One("--system", "SYSTEM", "The system of --known or --against.");
        _from = One("--from", "SYSTEM", "What the file is said to be in, to test in place of its label.");
        _reading = new(this, withIgnoreLabel: false);
        _json = Flag("--json", "Print it for a program.");
        _file = Operand<string>("FILE", "The file. The default is standard input.", ArgumentArity.ZeroOrOne);
    }

    public override string[] Examples =>
        [
            "info mystery.csv --near -33.87,151.21",
            "info mystery.csv --known PM101=334368.634,6250948.345 --system Mga2020Zone56",
            "info parcels.shp",
        ];

    protected override int Run()
    {
        var known = Get(_known) ?? [];
        var system = Get(_system);

        // With no known points, the only system that can be meant is the file's.
        var isOfFile = known.Length == 0 && _control.Path is null;
        if (isOfFile && system is not null && Get(_from) is not null)
        {
            throw new UsageException("--system is that of --known or --against, and neither is given.");
        }

        var file = _reading.FileAt(Get(_file), Catalog) with { System = Get(_from) ?? (isOfFile ? system : null) };
        var request = new InspectionRequest(file)
        {
            Near = Get(_near) is { } place ? AreaText.ReadPlace(place, _near.Name) : null,
            Known = known,
            Control = _control.Beside(file, system),
        };
        var log = new NoticeLog(Terminal);
        var summary = FileInspection.Run(
            request with
            {
                KnownSystem = system ?? request.KnownSystem,
            },
            log.Terminal
        ) with
        {
            Notices = log.Notices,
        };
        Terminal.Text.Write(Get(_json) ? summary.ToJson() : summary.ToText());
        return summary.Failed > 0 ? App.SomeFailed : App.Done;
    }
}
