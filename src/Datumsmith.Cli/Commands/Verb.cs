using System.CommandLine;
using Datumsmith.Definitions;
using Datumsmith.Surfaces;

namespace Datumsmith.Cli.Commands;

/// <summary>A command, with the options that every command has for finding definitions and surfaces.</summary>
internal abstract class Verb : Command
{
    private readonly Option<string[]> _definitions;
    private readonly Option<string[]> _surfaces;
    private ParseResult? _parsed;
    private Catalog? _catalog;

    protected Verb(Terminal terminal, string name, string description)
        : base(name, description)
    {
        Terminal = terminal;
        _definitions = Many(
            "--definitions",
            "PATH",
            "A YAML file, or a folder of *.datum.yaml files, to add to the catalog."
        );
        _surfaces = Many("--surfaces", "DIR", "A folder to look in first for grids and geoids.");
        SetAction(Run);
    }

    public abstract string[] Examples { get; }

    protected Terminal Terminal { get; }

    /// <summary>The files of definitions that are given, alone or by their folder.</summary>
    public IEnumerable<string> DefinitionFiles => DefinitionPaths.SelectMany(DefinitionLoader.FilesAt);

    /// <summary>As they were typed, from the command's own name on.</summary>
    public IEnumerable<string> TypedArguments => _parsed!.Tokens.Select(token => token.Value);

    protected string[] SurfaceFolders => Get(_surfaces) ?? [];

    protected Catalog Catalog => _catalog ??= LoadCatalog();

    private string[] DefinitionPaths => Get(_definitions) ?? [];

    public int Run(ParseResult parsed)
    {
        _parsed = parsed;
        if (parsed.Tokens.Any(token => token.Value.Length == 0))
        {
            throw new UsageException("An argument is empty.");
        }

        return Run();
    }

    public Option<string> One(
        string name,
        string value,
        string description,
        bool required = false,
        params string[] aliases
    ) =>
        Added(
            new Option<string>(name, aliases)
            {
                HelpName = value,
                Description = description,
                Required = required,
            }
        );

    public Option<string> Choice(string name, string description, params string[] choices) =>
        Added(new Option<string>(name) { Description = description }.AcceptOnlyFromAmong(choices));

    public Option<string[]> Many(string name, string value, string description) =>
        Added(new Option<string[]>(name) { HelpName = value, Description = description + " May be repeated." });

    public Option<bool> Flag(string name, string description) =>
        Added(new Option<bool>(name) { Description = description });

    public T? Get<T>(Option<T> option) => _parsed!.GetValue(option);

    /// <summary>The member of an enumeration that an option of choices names, or null if it is not given.</summary>
    public T? Choice<T>(Option<string> option)
        where T : struct, Enum => Get(option) is { } word ? Enum.Parse<T>(word, ignoreCase: true) : null;

    public double? Number(Option<string> option)
    {
        if (Get(option) is not { } text)
        {
            return null;
        }

        if (double.TryParse(text.Replace(',', '.'), out var number) && double.IsFinite(number))
        {
            return number;
        }

        throw new UsageException($"{option.Name} needs a number, not '{text}'.");
    }

    protected T? Get<T>(Argument<T> argument) => _parsed!.GetValue(argument);

    protected Argument<T> Operand<T>(string name, string description, ArgumentArity arity)
    {
        var argument = new Argument<T>(name) { Description = description, Arity = arity };

        // Otherwise a misspelt option would be taken for a file's name.
        argument.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => token.Value.StartsWith("--", StringComparison.Ordinal)))
            {
                result.AddError("Unknown option.");
            }
        });
        Add(argument);
        return argument;
    }

    protected abstract int Run();

    private Option<T> Added<T>(Option<T> option)
    {
        // The two options that every command has are made first, and stay last in the help.
        var staysLast = _surfaces is null ? 0 : 2;
        Options.Insert(Options.Count - staysLast, option);
        return option;
    }

    private Catalog LoadCatalog()
    {
        var catalog =
            SurfaceFolders.Length == 0 ? Catalog.BuiltIn : Catalog.BuiltIn.With(new SurfaceStore(SurfaceFolders));
        var loaded = DefinitionPaths.Length == 0 ? catalog : catalog.Load(DefinitionPaths);
        foreach (var path in DefinitionPaths)
        {
            foreach (var warning in DefinitionLoader.WarningsAt(path))
            {
                Terminal.Note($"warning: {warning}");
            }
        }

        return loaded;
    }
}
