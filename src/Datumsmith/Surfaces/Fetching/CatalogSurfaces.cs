using Datumsmith.Declarations;
using Datumsmith.Importing;
using Datumsmith.Registry;

namespace Datumsmith.Surfaces;

/// <summary>The files that a catalog's transformations need, the register's included.</summary>
public static class CatalogSurfaces
{
    /// <summary>Each use of a file by a transformation that is not deprecated.</summary>
    public static IEnumerable<SurfaceUse> ListSurfaces(this Catalog catalog)
    {
        ArgumentNullException.ThrowIfNull(catalog);
        return UsesIn(catalog)
            .Select(use => new SurfaceUse(use.Owner, new(catalog.Surfaces, use.Owner.Folder, use.Call.FileNames)));
    }

    /// <summary>The steps whose files are meant by a file's name, or by a transformation's id or code.</summary>
    /// <param name="catalog">Where to look.</param>
    /// <param name="name">The name.</param>
    /// <param name="onlyPublished">Whether to refuse a file that PROJ's CDN lacks.</param>
    internal static List<MethodCall> Named(Catalog catalog, string name, bool onlyPublished)
    {
        var owner =
            catalog.Find<TransformationDefinition>(name) ?? new RegisterNames(catalog.Registered).Transformation(name);
        List<Use> uses = owner is null
            ? [.. UsesIn(catalog).Where(use => use.Call.FileNames.Contains(name, StringComparer.OrdinalIgnoreCase))]
            : [.. owner.Steps.Where(step => step.HasFile).Select(step => new Use(owner, step))];
        if (onlyPublished && uses.Find(use => !use.Owner.IsWithinReach) is { } unpublished)
        {
            throw Unpublished(unpublished.Call);
        }

        if (uses.Count == 0 && owner is null)
        {
            uses = [.. UsesIn(catalog).Where(use => HasComponent(use.Call, name))];
        }

        if (uses.Count > 0)
        {
            return [.. uses.Select(use => use.Call).DistinctBy(call => call.FileNames[0])];
        }

        if (owner is not null)
        {
            throw new SurfaceException(name, $"{owner.Id} needs no file.");
        }

        // A published file that no transformation names, such as a geoid for +geoidgrids.
        if (PublishedFiles.Call(HeightMethods.Geoid, name) is var published && ChecksumOf(published) is not null)
        {
            return [published];
        }

        var suggestion = Spelling.Suggest(
            name,
            UsesIn(catalog).SelectMany(use => use.Call.FileNames.Append(use.Owner.Id))
        );
        throw new SurfaceException(name, $"No definition uses a surface '{name}'.{suggestion}");
    }

    internal static string? ChecksumOf(MethodCall call) =>
        call[ParameterSpec.Checksum.Key].Printed is [var checksum, ..] ? checksum : null;

    internal static SurfaceException Unpublished(MethodCall call) =>
        new(
            call.FileNames[0],
            $"{SurfaceDownloader.ProjCdn} does not have {call.FileNames[0]}. Get it from its agency, and put it in one of the folders of surfaces."
        );

    private static IEnumerable<Use> UsesIn(Catalog catalog)
    {
        var registered =
            from row in Catalog.Register.Transformations.Rows
            where row is { Refusal: null, IsDeprecated: false } && row["steps"].Length > 0
            where StepText.ReadAll(row["steps"]).Any(step => step.HasFile)
            select catalog.Registered.Transformation(row.Key)!;
        return from owner in catalog.Definitions.OfType<TransformationDefinition>().Union(registered)
            from call in owner.Steps
            where call.HasFile
            select new Use(owner, call);
    }

    /// <summary>The files of a model's components begin as their master file does, up to its version.</summary>
    private static bool HasComponent(MethodCall call, string name) =>
        call.Spec.HasComponentFiles
        && call.FileNames[0].Split('-') is [var stem, _, ..]
        && name.StartsWith(stem + "-", StringComparison.Ordinal);

    /// <summary>A step that needs a file, and the transformation that has it.</summary>
    private sealed record Use(TransformationDefinition Owner, MethodCall Call);
}
