using Datumsmith.Files.Notices;
using Datumsmith.Files.Storage;

namespace Datumsmith.Files.Converting;

/// <summary>
/// One file's conversion while it runs: its formats, its outputs, and a converter for each set of coordinates.
/// </summary>
internal sealed class Job : IDisposable
{
    private readonly List<Converter> _converters = [];
    private readonly HashSet<string> _said = [];
    private readonly HashSet<string> _found = new(StringComparer.OrdinalIgnoreCase);
    private InputFile? _input;

    /// <param name="request">What is asked for.</param>
    /// <param name="terminal">Has the standard streams, and takes the notices.</param>
    /// <param name="inputFormat">Finds the input's format. For a pipe, that may take a look at its start.</param>
    /// <param name="outputFormat">Null for standard output, which gets the input's.</param>
    public Job(
        ConversionRequest request,
        ITerminal terminal,
        Func<Job, FileFormat> inputFormat,
        FileFormat? outputFormat
    )
    {
        Request = request;
        Terminal = terminal;
        InputFormat = inputFormat(this);
        OutputFormat = outputFormat ?? InputFormat;
    }

    public ConversionRequest Request { get; }

    public ITerminal Terminal { get; }

    public FileFormat InputFormat { get; }

    public FileFormat OutputFormat { get; }

    public OutputSet Outputs { get; } = new();

    public bool HasPickedLayers { get; private set; }

    public bool UsesHeightUnit { get; set; }

    public bool HasIgnoredLabel { get; set; }

    /// <summary>Rewrites the file if it stays in a format that can, and otherwise reads it and writes it.</summary>
    public ConversionResult Run()
    {
        if (Request.OutputPath is null && !OutputFormat.Has(Traits.IsText))
        {
            throw new FileException(
                $"{Request.Input} cannot go to standard output. "
                    + $"Name the new {FileNames.ExtensionOf(Request.Input)} with -o."
            );
        }

        if (OutputFormat.Family == InputFormat.Family && InputFormat.Rewrite is { } rewrite)
        {
            rewrite(this);
        }
        else
        {
            Translate();
        }

        return Finish();
    }

    /// <summary>The job closes it.</summary>
    public InputFile OpenInput(bool seekable) => _input ??= InputFile.Open(Request.InputPath, Terminal, seekable);

    /// <summary>The job closes it.</summary>
    public Stream OpenOutput() => Request.OutputPath is { } path ? Outputs.Create(path) : Terminal.Output;

    /// <summary>Says something once, however many layers give cause to.</summary>
    public void Note(Notice notice)
    {
        if (_said.Add(notice.Message))
        {
            Terminal.Note(notice);
        }
    }

    /// <summary>
    /// Notes that a layer has these of the columns that the user named. One that none has is an error.
    /// </summary>
    public void Found(IEnumerable<string> columns) => _found.UnionWith(columns);

    /// <summary>Settles the route for some coordinates, and all that it needs.</summary>
    public Converter Prepare(ICoordinateSource source)
    {
        _converters.Add(ConverterSetup.For(source, this));
        return _converters[^1];
    }

    /// <summary>The layers that the user asked for, or else all.</summary>
    public List<T> PickLayers<T>(List<T> layers, Func<T, string> nameOf)
    {
        bool IsAskedFor(T layer, string name) => nameOf(layer).Equals(name, StringComparison.OrdinalIgnoreCase);

        HasPickedLayers = true;
        var names = string.Join(", ", layers.Select(nameOf));
        if (Request.Layers.FirstOrDefault(name => !layers.Exists(layer => IsAskedFor(layer, name))) is { } missing)
        {
            throw new FileException($"{Request.Input} has no layer '{missing}'. Its layers are {names}.");
        }

        var picked = layers.FindAll(layer =>
            Request.Layers.Count == 0 || Request.Layers.Any(name => IsAskedFor(layer, name))
        );
        if (picked.Count > 1 && !OutputFormat.Has(Traits.HoldsLayers))
        {
            throw new FileException(
                $"{Request.Output} can hold one layer, and {Request.Input} has {names}. Pick one with --layer."
            );
        }

        if (picked.Count < layers.Count && OutputFormat == InputFormat)
        {
            Note(FormatNotices.Stay("layers", layers.Except(picked).Select(nameOf)));
        }

        return picked;
    }

    public void Dispose()
    {
        Outputs.Dispose();
        _input?.Dispose();
    }

    private void Translate()
    {
        var read =
            InputFormat.Read
            ?? throw new FileException($"{Request.Input} is {InputFormat.Family}, which cannot become another format.");
        var write =
            OutputFormat.Write
            ?? throw new FileException(
                OutputFormat.Rewrite is null
                    ? $"{Request.Output} is {OutputFormat.Family}, which is read but not written. "
                        + "Name an output of another format with -o, such as a .gpkg."
                    : $"{Request.Output} is {OutputFormat.Family}, and to make that from another format is not "
                        + "supported."
            );
        List<Layer> layers = [];
        try
        {
            foreach (var layer in read(this))
            {
                layers.Add(layer);
            }

            write(this, layers);
        }
        finally
        {
            layers.ForEach(layer => layer.Dispose());
        }
    }

    /// <summary>Gives the outputs their names, and reports what was done.</summary>
    private ConversionResult Finish()
    {
        var used = _converters
            .FindAll(converter => converter.Report.HasRecords)
            .DefaultIfEmpty(_converters[0])
            .ToList();
        if (
            !Request.OnlyLists
            && used.TrueForAll(converter =>
                converter
                    is {
                        Heights.Plan: { ChangesVertical: true, Source.IsGeocentric: false },
                        Report: { HasPoints: true, HasHeights: false }
                    }
            )
        )
        {
            throw used[0].Heights.Plan.NoneFound();
        }

        if (
            Request.LevelColumns.Concat(Request.BearingColumns).FirstOrDefault(name => !_found.Contains(name)) is
            { } missing
        )
        {
            throw new FileException(
                $"{Request.Input} has no column '{missing}' beside its coordinates, which --column names."
            );
        }

        var isInTarget = Request.IsInFolder && !HasIgnoredLabel && used.TrueForAll(converter => converter.IsInTarget);
        if (!isInTarget)
        {
            Outputs.Commit(Request.Output);
        }

        var results = used.ConvertAll(converter => converter.Report.Close(converter));
        foreach (var note in UnusedOptions.Of(this, isTable: used[0].Contents.HasColumns))
        {
            Note(note);
        }

        var total = results.Aggregate(
            (sum, result) =>
                sum with
                {
                    Converted = sum.Converted + result.Converted,
                    Failed = sum.Failed + result.Failed,
                    Routes = [.. sum.Routes, .. result.Routes],
                }
        );
        return total with { WasInTarget = isInTarget };
    }
}
