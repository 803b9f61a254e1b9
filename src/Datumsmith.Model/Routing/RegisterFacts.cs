using System.Collections.Concurrent;
using System.Globalization;
using Datumsmith.Registry;

namespace Datumsmith.Routing;

/// <summary>What the register knows of a datum, beyond its numbers.</summary>
/// <param name="Generation">Greater for a later datum. It is a year, but for the three constants below.</param>
/// <param name="IsMoving">Whether the ground moves in it, so that coordinates need an epoch.</param>
/// <param name="IsEnsemble">Whether it stands for several realisations, without telling them apart.</param>
internal sealed record DatumFacts(int Generation, bool IsMoving, bool IsEnsemble)
{
    /// <summary>A datum from before satellites.</summary>
    public const int Classical = 0;

    /// <summary>A continent's frame or ensemble, which national datums are tied to whatever its year.</summary>
    public const int Continental = 3000;

    /// <summary>An ITRF, or WGS 84 or one of its realisations.</summary>
    public const int Global = 4000;
}

/// <summary>Another set for the same pair of datums, and how far its results are from this one's.</summary>
internal sealed record Rival(TransformationDefinition Set, double Metres);

/// <summary>Answers what the rules ask about datums and transformations. Safe to share between threads.</summary>
internal sealed class RegisterFacts(DatumGraph graph)
{
    /// <summary>The undated satellite datums are the first national GPS networks.</summary>
    private const int UsualYear = 1990;

    private const int YearOfWgs84 = 1984;

    /// <summary>What a catalog's default without a stated accuracy ranks with. Each is its agency's own way.</summary>
    private const double PrescribedByCatalog = 0.05;

    /// <summary>
    /// What a null shift between two moving frames ranks with. One is aligned to the other by definition.
    /// </summary>
    private const double AlignedFrames = 0.01;

    private readonly ConcurrentDictionary<string, DatumFacts> _datums = new();

    private Register? Register => graph.Registered?.Register;

    /// <summary>Every satellite datum since 1972 has an equatorial radius within 2 m of GRS 1980's.</summary>
    public static bool IsSatellite(DatumDefinition datum) => Math.Abs(datum.Ellipsoid.SemiMajorAxis - 6378137) <= 2;

    public DatumFacts Of(DatumDefinition datum) => _datums.GetOrAdd(datum.Id, _ => Read(datum));

    /// <summary>The accuracy that a transformation ranks with, in metres. Null if nothing is known of it.</summary>
    public double? RankedAccuracy(TransformationDefinition link)
    {
        if (!link.IsRegistered)
        {
            return link.Accuracy ?? (link is { IsBuiltIn: true, IsDefault: true } ? PrescribedByCatalog : null);
        }

        if (Judged(link, Judgement.Prescribed) is { } prescribed)
        {
            return prescribed.Number(0);
        }

        return link.Accuracy ?? (link.IsNull && IsMoving(link.From) && IsMoving(link.To) ? AlignedFrames : null);
    }

    /// <summary>Whether it is far from other sets that agree with each other.</summary>
    public bool IsOutlier(TransformationDefinition link) =>
        link.IsRegistered && RowOf(link, Register?.Disagreements)?["verdict"].Length > 0;

    /// <summary>The sets that are further from this one than the two state, furthest first.</summary>
    public IEnumerable<Rival> RivalsOf(TransformationDefinition link) =>
        (RowOf(link, Register?.Disagreements)?.List("rivals") ?? [])
            .Select(cell => cell.Split('='))
            .Select(pair => new Rival(
                graph.Registered!.Transformation(pair[0])!,
                double.Parse(pair[1], CultureInfo.InvariantCulture)
            ));

    /// <summary>
    /// What its publisher has issued in its place, and in place of that, as far as it can be computed.
    /// </summary>
    public IEnumerable<TransformationDefinition> SuccessorsOf(TransformationDefinition link)
    {
        List<string> keys = link.IsSuperseded ? [RegisterKey.Of(link)!] : [];
        for (var i = 0; i < keys.Count; i++)
        {
            if (Register!.Transformations.Find(keys[i]) is not { } row)
            {
                continue;
            }

            keys.AddRange(row.List("superseded").Except(keys).ToList());
            if (i > 0 && row.Refusal is null)
            {
                yield return graph.Registered!.Transformation(keys[i])!;
            }
        }
    }

    public Judgement? Judged(Definition definition, string kind) =>
        !definition.IsProjects && RegisterKey.Of(definition) is { } key
            ? Register?.Judgements[key].FirstOrDefault(judgement => judgement.Kind == kind)
            : null;

    /// <summary>The null shifts from an ensemble to each of its members.</summary>
    public IEnumerable<TransformationDefinition> MembersOf(Definition ensemble) =>
        from key in (RowOf(ensemble, Register?.Links)?.List("transformations") ?? []).Where(RegisterKey.IsMember)
        let link = graph.Registered!.Transformation(key)!
        where link.From == ensemble.Id
        select link;

    public int YearOf(DatumDefinition datum) => (int?)RowOf(datum, Register?.Datums)?.Number("year") ?? UsualYear;

    private static RegisterRow? RowOf(Definition definition, RegisterTable? table) =>
        RegisterKey.Of(definition) is { } key ? table?.Find(key) : null;

    private bool IsMoving(string id) => graph[id] is DatumDefinition datum && Of(datum).IsMoving;

    private DatumFacts Read(DatumDefinition datum)
    {
        var traits = RowOf(datum, Register?.Datums)?.List("traits") ?? [];
        var isMoving = traits.Contains("dynamic");
        var isEnsemble = traits.Contains("ensemble");
        var year = YearOf(datum);
        var generation = year;
        if (!IsSatellite(datum))
        {
            generation = DatumFacts.Classical;
        }
        else if (isEnsemble || (isMoving && year >= YearOfWgs84))
        {
            generation = datum.Area?.Width >= 360 ? DatumFacts.Global : DatumFacts.Continental;
        }

        return new(generation, isMoving, isEnsemble);
    }
}
