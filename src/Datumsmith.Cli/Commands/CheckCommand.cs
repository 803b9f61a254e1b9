using System.CommandLine;
using Datumsmith.Cli.Reports;
using Datumsmith.Files;
using Datumsmith.Files.Storage;
using Datumsmith.Surveying;

namespace Datumsmith.Cli.Commands;

internal sealed class CheckCommand : Verb
{
    private readonly ControlOptions _control;
    private readonly Option<string> _system;
    private readonly ToleranceOptions _tolerance;
    private readonly RouteOptions _route;
    private readonly ReadingOptions _reading;
    private readonly Option<string> _output;
    private readonly Option<bool> _json;
    private readonly Argument<string> _file;

    public CheckCommand(Terminal terminal)
        : base(terminal, "check", "Compares a file's points with control by name, and says what a bias looks like.")
    {
        _control = new(this, "The control points.", required: true);
        _system = One(
            "--system",
            "SYSTEM",
            "The system of both files, unless a file's own label or --from gives another. Local is a site's own grid."
        );
        _tolerance = new(this, required: true);
        _route = new(this, fromRequired: false, withArea: true, withTo: false);
        _reading = new(this);
        _output = One("--output", "FILE", "Write each residual as CSV.", aliases: "-o");
        _json = Flag("--json", "Print the result for a program.");
        _file = Operand<string>("FILE", "The points to check, or - for standard input.", ArgumentArity.ExactlyOne);
    }

    public override string[] Examples =>
        [
            "check asbuilt.csv --against control.csv --system Mga2020Zone56 --tolerance 0.02",
            "check old.csv --from Mga94Zone56 --against control.csv --system Mga2020Zone56 --tolerance 0.02 "
                + "-o residuals.csv",
        ];

    protected override int Run()
    {
        var file = _reading.FileAt(Get(_file), Catalog) with { System = _route.From };
        var control = _control.Beside(file, Get(_system))!;
        var output = OutputPaths.OfTable(Get(_output));
        OutputFile.CheckApart(
            [output],
            [.. FileConversion.ReadBy(file.Path), .. FileConversion.ReadBy(control.Path), .. DefinitionFiles]
        );

        var log = new NoticeLog(Terminal);
        var check = ControlCheck.Run(_tolerance.Request(file, control, _route), log.Terminal) with
        {
            Notices = log.Notices,
        };
        if (Get(_output) is not null)
        {
            OutputFile.Write(output, Terminal, check.WriteTable);
        }

        if (Get(_output) != OutputPaths.Standard)
        {
            Terminal.Text.Write(Get(_json) ? check.ToJson() : check.ToText());
        }

        return check.Passes ? App.Done : App.SomeFailed;
    }
}
