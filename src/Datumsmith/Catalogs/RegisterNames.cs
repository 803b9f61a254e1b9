using Datumsmith.Registry;

namespace Datumsmith;

/// <summary>Finds the register's entries by code, by id, or by a name that only one of them has.</summary>
internal sealed class RegisterNames(RegisterEntries entries)
{
    private Register Register => entries.Register;

    /// <summary>A vertical datum on its own comes back as the horizontal part, for the caller to refuse.</summary>
    public ReferenceSystem? System(string name)
    {
        if (RegisterKey.Parse(name) is { } key)
        {
            return WithKey(key) ?? AsEsris(key);
        }

        if (entries.WithId(name) is SystemDefinition system)
        {
            return new(system);
        }

        return KeyNamed(name, Register.Datums, Register.Grids, Register.Verticals, Register.Compounds) is { } named
            ? WithKey(named)
            : null;
    }

    public VerticalDatumDefinition? Vertical(string name)
    {
        var key = RegisterKey.Parse(name) ?? KeyNamed(name, Register.Verticals);
        return (key is null ? entries.WithId(name) : entries.System(key)) as VerticalDatumDefinition;
    }

    public TransformationDefinition? Transformation(string name) =>
        RegisterKey.ParseTransformation(name) is { } key
            ? entries.Transformation(key)
            : entries.WithId(name) as TransformationDefinition;

    /// <summary>A current entry comes before a deprecated one, and a name before an alias.</summary>
    private static string? KeyNamed(string name, params RegisterTable[] tables)
    {
        var plain = Spelling.PlainName(name);
        var best = tables
            .SelectMany(table => plain.Length == 0 ? [] : table.Named(plain))
            .GroupBy(row => (row.IsDeprecated, Spelling.PlainName(row.Name) != plain, RegisterKey.Epsg(row.Key) == 0))
            .MinBy(group => group.Key);
        return best?.ToList() is [var only] ? only.Key : null;
    }

    private ReferenceSystem? WithKey(string key)
    {
        if (entries.System(key) is { } system)
        {
            var form = system is DatumDefinition ? Register.Forms.Find(key) : null;
            return new ReferenceSystem(system, IsGeocentric: form?["kind"] == "geocentric")
            {
                Note = form is null ? null : RegisterEntries.DeprecationOf(form),
                HasHeightAxis =
                    form?["kind"] == "geographic 3D" || Register.Grids.Find(key)?.List("axes").Contains("up") == true,
            }.NamedBy(key);
        }

        if (Register.Compounds.Find(key) is not { } compound)
        {
            return null;
        }

        var vertical = (VerticalDatumDefinition?)entries.System(compound["vertical"]);
        return new ReferenceSystem(entries.System(compound["horizontal"])!, vertical)
        {
            Note = RegisterEntries.DeprecationOf(compound),
        }.NamedBy(key);
    }

    /// <summary>Many programs write ESRI's codes as if they were EPSG's, which has none so high.</summary>
    private ReferenceSystem? AsEsris(string key)
    {
        const int LeastEsriCode = 37000;
        var esris = RegisterKey.EsriPrefix + key;
        if (RegisterKey.Epsg(key) < LeastEsriCode || WithKey(esris) is not { } system)
        {
            return null;
        }

        return system with
        {
            Note = $"EPSG has no code {key}, so it is taken as {esris}.",
        };
    }
}
