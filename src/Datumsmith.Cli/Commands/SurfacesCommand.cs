using System.CommandLine;
using Datumsmith.Declarations;
using Datumsmith.Importing;
using Datumsmith.Interchange.Importing;
using Datumsmith.Registry;
using Datumsmith.Surfaces;

namespace Datumsmith.Cli.Commands;

internal sealed class SurfacesCommand : Verb
{
    private const string ProjCdn = "https://cdn.proj.org/";
    private readonly Argument<string> _action;
    private readonly Argument<string[]> _names;
    private readonly Option<string> _url;

    public SurfacesCommand(Terminal terminal)
        : base(terminal, "surfaces", "Lists the grid, geoid and deformation files that are present, or downloads some.")
    {
        _action = Operand<string>("ACTION", "Only fetch uses the network.", ArgumentArity.ExactlyOne)
            .AcceptOnlyFromAmong("list", "fetch");
        _names = Operand<string[]>(
            "NAME",
            "To list: words to look for. To fetch: a file's name, or a transformation's id or EPSG code. "
                + "It is saved in the first --surfaces folder, or else in your data folder.",
            ArgumentArity.ZeroOrMore
        );
        _url = One("--url", "URL", $"A mirror to fetch from instead of {ProjCdn}.");
    }

    public override string[] Examples => ["surfaces list", "surfaces fetch Nzgd49ToNzgd2000Grid"];

    private IEnumerable<TransformationDefinition> RegisteredWithFiles =>
        Catalog
            .Register.Transformations.Rows.Where(row =>
                row is { Refusal: null, IsDeprecated: false }
                && row["steps"].Length > 0
                && StepText.ReadAll(row["steps"]).Any(step => step.HasFile)
            )
            .Select(row => Catalog.Registered.Transformation(row.Key)!);

    private IEnumerable<Use> Uses =>
        from owner in Catalog.Definitions.OfType<TransformationDefinition>().Union(RegisteredWithFiles)
        from call in owner.Steps
        where call.HasFile
        select new Use(owner, call);

    protected override int Run()
    {
        if (Get(_action) == "list")
        {
            List();
        }
        else
        {
            Fetch();
        }

        return App.Done;
    }

    /// <summary>The files of a model's components begin as their master file does, up to its version.</summary>
    private static bool HasComponent(MethodCall call, string name) =>
        call.Spec.HasComponentFiles
        && call.FileNames[0].Split('-') is [var stem, _, ..]
        && name.StartsWith(stem + "-", StringComparison.Ordinal);

    private void List()
    {
        bool HasWord(Use use, string word) =>
            new[] { use.Owner.Id, RegisterKey.NameOf(use.Owner), use.Owner.Area?.Name, use.Call.FileNames[0] }.Any(
                fact => fact?.Contains(word, StringComparison.OrdinalIgnoreCase) == true
            );

        foreach (var (owner, call) in Uses.Where(use => (Get(_names) ?? []).All(word => HasWord(use, word))))
        {
            var path = new SurfaceFile(Catalog.Surfaces, owner.Folder, call.FileNames).Locate();
            var state = path is null ? "missing" : "present";
            Terminal.Text.WriteLine($"{state}  {RegisterKey.NameOf(owner), -36}  {path ?? call.FileNames[0]}");
        }

        Terminal.Note($"Looked in: {string.Join(", ", Catalog.Surfaces.Folders)}");
    }

    private void Fetch()
    {
        if (Get(_names) is not [_, ..] names)
        {
            throw new UsageException("Name what to fetch: `datumsmith surfaces list` shows the choices.");
        }

        // Every name is checked before the first download starts.
        var calls = names.SelectMany(Named).ToList();
        var folder = SurfaceFolders.FirstOrDefault() ?? SurfaceStore.UserFolder;
        using var downloader = new Downloader(Get(_url) ?? ProjCdn, folder, Terminal);
        foreach (var call in calls)
        {
            downloader.Fetch(call);
        }
    }

    private List<MethodCall> Named(string name)
    {
        var owner =
            Catalog.Find<TransformationDefinition>(name) ?? new RegisterNames(Catalog.Registered).Transformation(name);
        List<Use> uses = owner is null
            ? [.. Uses.Where(use => use.Call.FileNames.Contains(name, StringComparer.OrdinalIgnoreCase))]
            : [.. owner.Steps.Where(step => step.HasFile).Select(step => new Use(owner, step))];
        if (uses.Find(use => !use.Owner.IsWithinReach) is { } unpublished && Get(_url) is null)
        {
            throw new UsageException(
                $"{ProjCdn} does not have {unpublished.Call.FileNames[0]}. Get it from its agency, "
                    + "and name its folder with --surfaces."
            );
        }

        if (uses.Count == 0 && owner is null)
        {
            uses = [.. Uses.Where(use => HasComponent(use.Call, name))];
        }

        if (uses.Count > 0)
        {
            return [.. uses.Select(use => use.Call).DistinctBy(call => call.FileNames[0])];
        }

        if (owner is not null)
        {
            throw new UsageException($"{owner.Id} needs no file.");
        }

        // A published file that no transformation names, such as a geoid for +geoidgrids.
        if (
            PublishedFiles.Call(HeightMethods.Geoid, name) is var published
            && published[ParameterSpec.Checksum.Key].Printed.Count > 0
        )
        {
            return [published];
        }

        var suggestion = Spelling.Suggest(name, Uses.SelectMany(use => use.Call.FileNames.Append(use.Owner.Id)));
        throw new UsageException($"No definition uses a surface '{name}'.{suggestion}");
    }

    /// <summary>A step that needs a file, and the transformation that has it.</summary>
    private sealed record Use(TransformationDefinition Owner, MethodCall Call);
}
