using Datumsmith.Files.Converting;
using Datumsmith.Files.Storage;

namespace Datumsmith.Files.Converting;

/// <summary>
/// One file's conversion while it runs: its formats, its outputs, and a converter for each set of coordinates.
/// </summary>
internal sealed class Job : IDisposable
{
    private readonly List<Converter> _converters = [];
    private readonly HashSet<string> _said = [];
    private InputFile? _input;

    public Job(ConversionRequest request, ITerminal terminal)
    {
        Request = request;
        Terminal = terminal;
        var output = request.OutputPath is { } path ? FileFormats.Of(path) : null;
        InputFormat = request.InputPath is { } input ? FileFormats.Of(input) : FormatOfPipe(output);
        OutputFormat = output ?? InputFormat;
        if (InputFormat.Open is null)
        {
            throw new FileException($"{request.Input} is {InputFormat.Family}, which is written but not read.");
        }

        if (output is null && !OutputFormat.Has(Traits.IsText))
        {
            throw new FileException(
                $"{request.Input} cannot go to standard output. "
                    + $"Name the new {FileFormats.ExtensionOf(request.Input)} with -o."
            );
        }

        // Excel refuses a workbook whose name is not true of its macros.
        var keptExtension = InputFormat == OutputFormat ? FileFormats.ExtensionOf(request.Input) : ".xlsx";
        if (OutputFormat == FileFormats.Workbook && FileFormats.ExtensionOf(request.Output) != keptExtension)
        {
            throw new FileException($"Excel would not open {request.Output}. End its name in {keptExtension}.");
        }

        if (FileFormats.IsForeign(request.Output))
        {
            Note(
                $"warning: {FileFormats.ExtensionOf(request.Output)} is no format that can be written, "
                    + $"so {request.Output} is a text table."
            );
        }
    }

    public ConversionRequest Request { get; }

    public ITerminal Terminal { get; }

    public FileFormat InputFormat { get; }

    public FileFormat OutputFormat { get; }

    public OutputSet Outputs { get; } = new();

    /// <summary>The job closes it.</summary>
    public InputFile OpenInput(bool seekable) => _input ??= InputFile.Open(Request.InputPath, Terminal, seekable);

    /// <summary>The job closes it.</summary>
    public Stream OpenOutput() => Request.OutputPath is { } path ? Outputs.Create(path) : Terminal.Output;

    /// <summary>Says something once, however many layers give cause to.</summary>
    public void Note(string text)
    {
        if (_said.Add(text))
        {
            Terminal.Note(text);
        }
    }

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
            Note(
                "note: these layers stay in their old systems: "
                    + $"{string.Join(", ", layers.Except(picked).Select(nameOf))}."
            );
        }

        return picked;
    }

    /// <summary>Gives the outputs their names, and reports what was done.</summary>
    public ConversionResult Finish()
    {
        var used = _converters
            .FindAll(converter => converter.Ledger.HasRecords)
            .DefaultIfEmpty(_converters[0])
            .ToList();
        if (used.TrueForAll(converter => converter.Ledger.LacksHeights))
        {
            throw used[0].Ledger.NoHeights();
        }

        Outputs.Commit();
        var results = used.ConvertAll(converter => converter.Ledger.Close());
        foreach (var note in UnusedOptions.Of(this, results[0].Records))
        {
            Note(note);
        }

        return results.Aggregate(
            (sum, result) =>
                sum with
                {
                    Converted = sum.Converted + result.Converted,
                    Failed = sum.Failed + result.Failed,
                }
        );
    }

    public void Dispose()
    {
        Outputs.Dispose();
        _input?.Dispose();
    }

    /// <summary>A pipe has no name. It is a table, unless it is bound for a GIS file and starts as JSON does.</summary>
    private FileFormat FormatOfPipe(FileFormat? output)
    {
        if (output is null || output == FileFormats.Text)
        {
            return FileFormats.Text;
        }

        var input = OpenInput(seekable: true);
        var start = new byte[1024];
        var length = input.Stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        input.Rewind();
        var firstVisible = start.AsSpan(0, length).IndexOfAnyInRange((byte)'!', (byte)'~');
        return firstVisible >= 0 && start[firstVisible] == '{' ? FileFormats.GeoJson : FileFormats.Text;
    }
}
