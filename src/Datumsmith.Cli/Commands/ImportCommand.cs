using System.CommandLine;
using Datumsmith.Definitions;
using Datumsmith.Files.Storage;
using Datumsmith.Interchange;

namespace Datumsmith.Cli.Commands;

internal sealed class ImportCommand : Verb
{
    private const int MostBytes = 1 << 20;
    private readonly Argument<string> _source;
    private readonly Option<string> _id;
    private readonly Option<string> _namespace;
    private readonly Option<string> _database;
    private readonly Option<string> _output;

    public ImportCommand(Terminal terminal)
        : base(terminal, "import", "Turns WKT, PROJJSON, a PROJ string or a code into a YAML definition.")
    {
        _source = Operand<string>(
            "DEFINITION",
            "The text itself, a file that holds it, or - for standard input.",
            ArgumentArity.ExactlyOne
        );
        _id = One("--id", "NAME", "The id of the system. The default is made from its name.");
        _namespace = One("--namespace", "NAME", "The C# namespace of the generated types.");
        _database = One("--proj-db", "FILE", "A proj.db to read the code from, in place of the built-in register.");
        _output = One("--output", "FILE", "The default is standard output.", aliases: "-o");
    }

    public override string[] Examples =>
        [
            "import EPSG:2277 -o texas.datum.yaml",
            "import parcels.prj --id ParcelGrid",
            "import \"+proj=utm +zone=30 +ellps=intl +towgs84=-87,-98,-121\" --id Ed50Zone30",
        ];

    protected override int Run()
    {
        var source = Get(_source)!;
        var isFile = source == "-" || File.Exists(source) || !LooksLikeDefinition(source);
        OutputFile.CheckApart([Get(_output)], [isFile ? source : null, .. DefinitionFiles]);

        using var importer = new Importer(Catalog, Get(_database));
        var result = importer.Import(isFile ? Read(source) : source, Get(_id), Get(_namespace) ?? "Datumsmith.Local");
        OutputFile.WriteText(Get(_output), Terminal, result.Yaml);

        foreach (var note in result.Notes)
        {
            Terminal.Note($"note: {note}");
        }

        Terminal.Note($"The system is {result.System}.");
        return App.Done;
    }

    /// <summary>WKT, a PROJ string or a code. A colon in second place follows the letter of a drive.</summary>
    private static bool LooksLikeDefinition(string text) =>
        text.AsSpan().ContainsAny("[(={")
        || text.Trim().All(char.IsAsciiDigit)
        || text.IndexOf(':', StringComparison.Ordinal) > 1;

    private string Read(string path)
    {
        using var input = InputFile.Open(path, Terminal);
        return SavedText.Read(input.Stream, MostBytes)
            ?? throw new UsageException($"{input.Name} is larger than any definition: the limit is {MostBytes} bytes.");
    }
}
