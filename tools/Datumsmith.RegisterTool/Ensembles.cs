using Datumsmith.Declarations;
using Datumsmith.Interchange.Importing;
using Datumsmith.Registry;

namespace Datumsmith.RegisterTool;

/// <summary>A system that another takes in, and the null shift that joins them.</summary>
internal sealed record Membership(Row Ensemble, Row Member, double? Accuracy, string Table, MethodCall Shift);

/// <summary>EPSG says only that an ensemble's members agree to its accuracy. That is a null shift to each.</summary>
internal static class Ensembles
{
    public static IEnumerable<Membership> Memberships(Source source, SystemTables systems) =>
        [
            .. Listed(source, systems, "geodetic", GeographicShifts.Identity.Call()),
            .. Listed(source, systems, "vertical", HeightMethods.Offset.Call(0.0)),
            .. source.Judged(Judgement.Member).Select(judgement => Judged(source, judgement)),
        ];

    private static IEnumerable<Membership> Listed(Source source, SystemTables systems, string kind, MethodCall shift) =>
        from row in source.Query(
            $"""
            SELECT m.*, d.ensemble_accuracy FROM {kind}_datum_ensemble_member m
            JOIN {kind}_datum d ON d.auth_name = m.ensemble_auth_name AND d.code = m.ensemble_code
            WHERE m.ensemble_auth_name = 'EPSG'
            """
        )
        let ensemble = systems.MainSystemOf(row.Link("ensemble"))
        let member = systems.MainSystemOf(row.Link("member"))
        where ensemble is not null && member is not null
        select new Membership(ensemble, member, row.Number("ensemble_accuracy"), $"{kind}_crs", shift);

    private static Membership Judged(Source source, Judgement judgement)
    {
        const string Table = "geodetic_crs";
        Row System(string code) => source.Database.Get(Table, new("EPSG", code));

        return new(
            System(judgement.Values[0]),
            System(judgement.Key),
            judgement.Number(1),
            Table,
            GeographicShifts.Identity.Call()
        );
    }
}
