using System.CommandLine;
using System.CommandLine.Help;
using Datumsmith.Cli.Commands;
using Datumsmith.Definitions;
using Datumsmith.Files;
using Datumsmith.Files.Storage;
using Datumsmith.GeoTiff;

namespace Datumsmith.Cli;

/// <summary>
/// Parses the arguments, runs a command, and turns what goes wrong into a message and an exit status.
/// </summary>
internal static class App
{
    public const int Done = 0;
    public const int SomeFailed = 1;
    public const int NothingDone = 2;

    /// <summary>While this is set, a fault of our own ends the run with its stack trace.</summary>
    private const string TraceVariable = "DATUMSMITH_TRACE";

    private static readonly NamedVerb[] Verbs =
    [
        new("transform", terminal => new TransformCommand(terminal)),
        new("info", terminal => new InfoCommand(terminal)),
        new("check", terminal => new CheckCommand(terminal)),
        new("join", terminal => new JoinCommand(terminal)),
        new("ground", terminal => new GroundCommand(terminal)),
        new("explain", terminal => new ExplainCommand(terminal)),
        new("list", terminal => new ListCommand(terminal)),
        new("fit", terminal => new FitCommand(terminal)),
        new("compare", terminal => new CompareCommand(terminal)),
        new("import", terminal => new ImportCommand(terminal)),
        new("export", terminal => new ExportCommand(terminal)),
        new("surfaces", terminal => new SurfacesCommand(terminal)),
    ];

    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            GeoTiffSurfaces.Register();
            var status = Invoke(arguments.Length == 0 ? ["--help"] : arguments, terminal);
            terminal.Flush();
            return status;
        }
        catch (IOException error) when (Terminal.IsClosedPipe(error))
        {
            return Done;
        }
        catch (Exception error) when (NativeLibraries.Describe(error) is { } lack)
        {
            terminal.Note($"error: {lack}");
            return NothingDone;
        }
        catch (Exception error) when (IsUsersError(error))
        {
            terminal.Note(Describe(error));
            return NothingDone;
        }
        catch (Exception error) when (Environment.GetEnvironmentVariable(TraceVariable) is null)
        {
            var cause =
                error is OutOfMemoryException
                    ? "there is not enough memory for this input."
                    : "Datumsmith failed in a way that it should not. Please report it, "
                        + $"with what it prints when {TraceVariable} is set.";
            terminal.Note($"error: {cause}");
            return NothingDone;
        }
    }

    /// <summary>The exit status of a run of several parts.</summary>
    public static int Combined(IEnumerable<int> statuses) =>
        statuses.Distinct().ToList() is [var same] ? same : SomeFailed;

    public static string Describe(Exception error) =>
        error switch
        {
            DefinitionException => error.Message,
            RouteException { Notice: var notice } => $"error: {notice.Describe(Terminal.Flags)}",
            _ => $"error: {error.Message}",
        };

    public static bool IsUsersError(Exception error) =>
        error
            is UsageException
                or FileException
                or RouteException
                or TransformException
                or DefinitionException
                or IOException
                or UnauthorizedAccessException
                or Fitting.FitException
                or Interchange.InterchangeException;

    private static int Invoke(string[] arguments, Terminal terminal)
    {
        var root = new Command("datumsmith", "Moves coordinates between geodetic datums and map grids.")
        {
            new HelpOption { Recursive = true },
            new VersionOption(),
        };

        // Building only the command that is asked for shortens start-up.
        var asked = Array.Find(Verbs, verb => verb.Name == arguments[0]);
        foreach (var verb in asked is null ? Verbs : [asked])
        {
            root.Add(verb.Create(terminal));
        }

        var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            var help = asked is null ? "datumsmith --help" : $"datumsmith {asked.Name} --help";
            throw new UsageException($"{Cause(parsed, asked is null ? arguments[0] : null)} See `{help}`.");
        }

        var command = parsed.CommandResult.Command;
        if (command is Verb chosen && parsed.Action == command.Action)
        {
            return chosen.Run(parsed);
        }

        var status = parsed.Invoke(
            new InvocationConfiguration
            {
                Output = terminal.Text,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            }
        );
        if (parsed.Action is HelpAction)
        {
            WriteExamples(command, terminal.Text);
        }

        return status;
    }

    private static string Cause(ParseResult parsed, string? unknownCommand)
    {
        var options = parsed.CommandResult.Command.Options.Select(option => option.Name).ToList();
        var unknownOption = parsed
            .Tokens.Select(token => token.Value)
            .FirstOrDefault(word => word is ['-', '-', _, ..] && !options.Contains(word));
        if (unknownOption is not null)
        {
            return $"There is no option {unknownOption}.{Spelling.Suggest(unknownOption, options)}";
        }

        if (unknownCommand is not null)
        {
            var suggestion = Spelling.Suggest(unknownCommand, Verbs.Select(verb => verb.Name));
            return $"There is no command '{unknownCommand}'.{suggestion}";
        }

        return string.Join(" ", parsed.Errors.Select(error => error.Message));
    }

    /// <summary>All of one command's examples, or the first of each command's.</summary>
    private static void WriteExamples(Command command, TextWriter text)
    {
        var examples = command is Verb verb
            ? verb.Examples
            : command.Subcommands.Cast<Verb>().Select(each => each.Examples[0]);
        text.WriteLine("Examples:");
        foreach (var example in examples)
        {
            text.WriteLine($"  datumsmith {example}");
        }
    }

    private sealed record NamedVerb(string Name, Func<Terminal, Verb> Create);
}
