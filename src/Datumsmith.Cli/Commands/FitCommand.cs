using System.CommandLine;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Storage;
using Datumsmith.Fitting;
using Datumsmith.Surveying;
using Datumsmith.Surveying.Reports;

namespace Datumsmith.Cli.Commands;

internal sealed class FitCommand : Verb
{
    private static readonly Dictionary<string, FitMethod> Methods = new()
    {
        ["calibration"] = FitMethod.Calibration,
        ["direct-projection"] = FitMethod.DirectProjection,
        ["mtm"] = FitMethod.DirectProjection,
        ["translation"] = FitMethod.Translation,
        ["helmert"] = FitMethod.Helmert,
        ["molodensky-badekas"] = FitMethod.MolodenskyBadekas,
        ["regional-molodensky-badekas"] = FitMethod.RegionalMolodenskyBadekas,
        ["similarity"] = FitMethod.Similarity,
        ["affine"] = FitMethod.Affine,
        ["regression"] = FitMethod.Regression,
    };

    private readonly Argument<string> _method;
    private readonly RouteOptions _route;
    private readonly TableOptions _table;
    private readonly AreaOptions _area;
    private readonly FitHeightOptions _heights;
    private readonly HeightUnitOption _heightUnit;
    private readonly Option<string> _scale;
    private readonly Option<string> _source;
    private readonly Option<string> _target;
    private readonly Option<string> _targetColumns;
    private readonly Option<string> _sample;
    private readonly Option<string> _id;
    private readonly Option<string> _namespace;
    private readonly Option<string> _similarity;
    private readonly Option<string> _regions;
    private readonly Option<string> _output;
    private readonly Option<string> _report;
    private readonly Option<string[]> _fix;
    private readonly Option<bool> _rubberSheet;
    private readonly Option<bool> _drop;
    private readonly Option<bool> _json;

    public FitCommand(Terminal terminal)
        : base(
            terminal,
            "fit",
            "Fits a transformation to common points, judges it, and writes it as YAML. --to may name a new local grid."
        )
    {
        _method = Operand<string>("METHOD", string.Join(", ", Methods.Keys), ArgumentArity.ExactlyOne);
        _route = new(this, withVia: false);
        _source = One(
            "--source",
            "FILE",
            "The points in the first system, named in the first column; or one file with both sets of columns."
        );
        _target = One("--target", "FILE", "The same points in the second system.");
        _table = new(this);
        _targetColumns = One("--target-columns", "NAMES", "As --columns, for the target file.");
        _sample = One("--sample", "ROUTE", "Take the points from a route instead: a transformation, or 'default'.");
        _area = new(this);
        _fix = Many("--fix", "KEY=VALUE", "Hold a direct projection's parameter, such as central-meridian=117.");
        _scale = One("--scale", "FACTOR", "Hold a calibration's scale: at a number such as 1, or at 'ground'.");
        _heights = new(this);
        _heightUnit = new(this);
        _similarity = Choice(
            "--similarity",
            "Add a plane similarity to a direct projection, for a rotated grid.",
            "before",
            "after"
        );
        _regions = One(
            "--regions",
            "COUNT",
            "Split the points into regions by position, instead of by a 'region' column."
        );
        _rubberSheet = Flag("--rubber-sheet", "Add a triangulation of the residuals, saved beside the YAML.");
        _drop = Flag("--drop-blunders", "Leave out likely blunders, which are otherwise only flagged.");
        _id = One("--id", "NAME", "The transformation's id, and so its class.");
        _namespace = One("--namespace", "NAME", "The C# namespace of the generated types.");
        _output = One("--output", "FILE", "Where the YAML goes. The default is standard output.", aliases: "-o");
        _report = One("--report", "FILE", "Write an HTML report with a map.");
        _json = Flag("--json", "Print the figures as JSON.");
    }

    public override string[] Examples =>
        [
            "fit calibration --from Gda2020 --to Site --source gnss.csv --target control.csv --id ToSite "
                + "--scale ground -o site.datum.yaml --report site.html",
            "fit direct-projection --from Gda94 --to Amg84Zone52 --source gnss.csv --target control.csv "
                + "--id Kimberley -o kimberley.datum.yaml --report kimberley.html",
            "fit similarity --from Mga94Zone51 --to MineGrid --source both.csv --id MgaToMine "
                + "--rubber-sheet -o mine.datum.yaml",
            "fit mtm --from Sweref99 --to EPSG:3021 --sample default --area 10,55,24,69 --id Receiver",
        ];

    protected override int Run()
    {
        var output = Get(_output);
        var report = Get(_report);
        var request = Request();
        var sheet = request.RubberSheetFile is { } name
            ? Path.Combine(Path.GetDirectoryName(output) ?? "", name)
            : null;
        string?[] inputs = [Get(_source), Get(_target), .. DefinitionFiles];
        OutputFile.CheckApart([output, sheet, report], inputs);

        var read = Points(_heights.Apply(Catalog, request, Terminal.Note));
        var fit = Fitter.Fit(Catalog, read.Request, read.Points);

        FileToWrite?[] files =
        [
            sheet is null ? null : FileToWrite.Text(sheet, fit.RubberSheet!),
            output is null ? null : FileToWrite.Text(output, fit.Yaml),
            report is null
                ? null
                : FileToWrite.Text(report, FitPage.Html(fit, Catalog, read.LeftOut, inputs, Terminal.FitLog.Wording)),
        ];
        OutputFile.WriteAll(files.OfType<FileToWrite>());

        Print(fit, yamlIsSaved: output is not null);
        return read.FailedRows > 0 ? App.SomeFailed : App.Done;
    }

    private static KeyValuePair<string, double> Held(string text)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [var key, var value])
        {
            throw new UsageException($"--fix {text} is not KEY=VALUE.");
        }

        try
        {
            return new(key, FitArguments.ReadFixed(key, value));
        }
        catch (FitException error)
        {
            throw new UsageException($"--fix {key}: {error.Message}");
        }
    }

    private FitRequest Request()
    {
        if (!Methods.TryGetValue(Get(_method)!, out var method))
        {
            throw new UsageException(
                $"There is no method '{Get(_method)}'. The methods are {string.Join(", ", Methods.Keys)}."
            );
        }

        var regions = Number(_regions) ?? 0;
        if (regions != 0)
        {
            var takesRegions = method is FitMethod.MolodenskyBadekas or FitMethod.RegionalMolodenskyBadekas;
            if (!takesRegions || regions < 2 || !double.IsInteger(regions))
            {
                throw new UsageException(
                    "--regions takes a whole number from 2, and goes with the Molodensky-Badekas methods."
                );
            }

            method = FitMethod.RegionalMolodenskyBadekas;
        }

        var from = System(_route.From!);
        var to = System(_route.To!);
        var id = Get(_id) ?? $"{from.Horizontal.Id}To{to.Horizontal.Id}Fitted";
        if (FitArguments.FindIdProblem(id) is { } cause)
        {
            throw new UsageException($"--id '{id}' {cause}.");
        }

        // Of two values for one key, the later counts.
        Dictionary<string, double> held = [];
        foreach (var (key, value) in (Get(_fix) ?? []).Select(Held))
        {
            held[key] = value;
        }

        var holdsGround = string.Equals(Get(_scale), "ground", StringComparison.OrdinalIgnoreCase);
        if (Get(_scale) is { } scale && !holdsGround)
        {
            held["scale-factor"] =
                double.TryParse(scale, out var factor) && factor is >= 0.001 and <= 1000
                    ? factor
                    : throw new UsageException(
                        $"--scale takes a factor from 0.001 to 1000, or 'ground', not '{scale}'."
                    );
        }

        if (Get(_rubberSheet) && Get(_output) is null)
        {
            throw new UsageException("A rubber sheet is saved beside the YAML. Name that with -o.");
        }

        return new(method, id, from, to)
        {
            Namespace = Get(_namespace) ?? "Datumsmith.Local",
            Fixed = held,
            HoldsGroundScale = holdsGround,
            Similarity = Enum.Parse<SimilarityOrder>(Get(_similarity) ?? "none", ignoreCase: true),
            Regions = (int)regions,
            DropBlunders = Get(_drop),
            RubberSheetFile = Get(_rubberSheet) ? $"{id}.tinshift.json" : null,
        };
    }

    private ReferenceSystem System(string name)
    {
        // The fitted YAML names its systems, so each must be known without the definition that describes it.
        var given = GivenSystem.Read(Catalog, name, Terminal.Note);
        if (
            given
                .Catalog.Definitions.Except(Catalog.Definitions)
                .Any(added => added is SystemDefinition { IsRegistered: false })
        )
        {
            throw new UsageException(
                $"{given.Name} is not a known system. Save it with `datumsmith import`, "
                    + "and give that file with --definitions."
            );
        }

        try
        {
            return Catalog.FindSystem(given.Name);
        }
        catch (RouteException) when (CanNameNewGrid(name))
        {
            var suggestion = Spelling.Suggest(
                name,
                Catalog.Definitions.OfType<SystemDefinition>().Select(system => system.Id)
            );
            Terminal.Note($"note: {name} is not in the catalog, so it is defined as a new local grid.{suggestion}");
            return FitRequest.LocalGrid(name);
        }
    }

    private bool CanNameNewGrid(string name) =>
        FitArguments.FindIdProblem(name) is null
        && Catalog.Find<Definition>(name) is null
        && Catalog.FindFamily(name) is null;

    private CommonPointSet Points(FitRequest request)
    {
        var sampled = (Get(_sample), Get(_source), Get(_target)) switch
        {
            (string route, null, null) => Sample(request, route),
            (null, not null, _) => null,
            _ => throw new UsageException(
                "Give the points with --source and --target, or with --source alone, "
                    + "or take them from a route with --sample."
            ),
        };
        var files = new CommonPointFiles(Get(_source) ?? "", Get(_target))
        {
            Table = _table.Settings,
            TargetColumns = Get(_targetColumns),
            HeightUnit = _heightUnit.Value,
            Heights = _heights.Said,
        };
        return files.Read(Catalog, request, Terminal.FitLog, sampled);
    }

    private IReadOnlyList<CommonPoint> Sample(FitRequest request, string name)
    {
        var route = _route.Through(Catalog, Catalog.FindSystem(_route.From!), Catalog.FindSystem(_route.To!), [name]);
        var area = _area.Area(route.Area);

        // Whole degrees, unless that leaves fewer than four points across.
        var step =
            _area.Step ?? Math.Min(1, Math.ScaleB(1, Math.ILogB(Math.Min(area.Width, area.North - area.South) / 3)));
        Terminal.Note(
            $"note: the points are samples of {route}. The accuracy of {request.Id} is measured against that route, "
                + $"whose own is {NoticeText.Accuracy(route.Accuracy)}."
        );
        return Sampling.CommonPoints(route, area, step, _route.EpochFor(route));
    }

    private void Print(FitResult fit, bool yamlIsSaved)
    {
        foreach (var warning in FitWarnings.Of(fit, Terminal.FitLog.Wording))
        {
            Terminal.Note(warning);
        }

        if (Get(_json))
        {
            FitJson.Write(fit, Terminal.Output);
        }
        else if (yamlIsSaved)
        {
            FitText.Write(fit, Terminal.Text, Terminal.FitLog.Wording);
        }
        else
        {
            // The YAML is then the result, and the figures must not get into it.
            FitText.Write(fit, Terminal.Error, Terminal.FitLog.Wording);
            Terminal.Text.Write(fit.Yaml);
        }
    }
}
