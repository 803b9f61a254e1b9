namespace Datumsmith.Tests.Generator;

/// <summary>A case for each check of a definition that DiagnosticTests does not reach.</summary>
public class RefusalTests
{
    private const string Plane = "method: similarity, scale-factor: 1, rotation: 0 deg, translation: [0 m, 0 m]";
    private const string Cone =
        "method: albers-equal-area, central-meridian: 0 deg, latitude-of-origin: 0 deg, "
        + "false-easting: 0 m, false-northing: 0 m";
    private const string Shift = "id: T, from: Agd84, to: Gda94, accuracy: 1 m";
    private const string Turn = $"id: T, from: Amg84Zone50, to: Mga94Zone50, accuracy: 1 m, {Plane}";
    private const string Lift = "id: T, from: Ahd, to: Egm96, accuracy: 1 m";

    public static TheoryData<string, string, string> Cases =>
        new()
        {
            { "---\nversion: 1", "DS001", "one YAML document" },
            { "datums: *none", "DS001", "No anchor &none" },
            { "[a]: b", "DS001", "A key must be plain text" },
            { string.Concat(Enumerable.Range(0, 64).Select(i => $"k{i}: 1\n")), "DS002", "more than 64 keys" },
            { $"grids: [{{ id: G, zones: [{Repeated("{ zone: 1 }", 361)}] }}]", "DS002", "at most 360 zones" },
            {
                Transformation($"{Shift}, steps: [{Repeated("{ method: identity }", 17)}]"),
                "DS002",
                "more than 16 steps"
            },
            { Transformation($"{Lift}, method: height-offset, offset: 1 m"), "DS005", "'positions' is missing" },
            { "datums: [{ id: D }]", "DS005", "'ellipsoid' is missing" },
            { $"grids: [{{ id: G, {Plane} }}]", "DS005", "'datum' is missing" },
            { "grids: [{ id: G, datum: Gda94 }]", "DS005", "'method' is missing" },
            { Transformation($"{Turn}, heights: tall"), "DS006", "ellipsoidal" },
            { Transformation($"{Turn}, covariance: {{ widening: 2 }}"), "DS005", "'scatter' is missing" },
            { Transformation($"{Turn}, covariance: {{ scatter: 1 m, spread: 2 }}"), "DS004", "spread" },
            { Covariance("parameters: [2.rotation.1], root: [[1]]"), "DS006", "no number '2.rotation.1'" },
            { Covariance("parameters: [1.translation.3], root: [[1]]"), "DS006", "no number '1.translation.3'" },
            {
                Covariance("parameters: [1.rotation.1, 1.scale-factor.1], root: [[1, 0], [0, 1]]"),
                "DS006",
                "a row for each parameter"
            },
            { "datums: [Island]", "DS006", "A mapping of keys to values" },
            { "datums: [{ id: D, ellipsoid: [Ans] }]", "DS006", "A single value" },
            { "datums: [{ id: D, ellipsoid: Ans, epsg: 1.5 }]", "DS006", "not a whole number" },
            {
                Transformation($"{Shift}, method: translation, translation: [1 m, 2 m, far]"),
                "DS006",
                "not a number with a unit"
            },
            {
                Transformation($"{Shift}, method: distortion-surface, file: a.gsb, sha256: abc"),
                "DS006",
                "64 hexadecimal"
            },
            { Transformation($"{Shift}, method: distortion-surface, file: []"), "DS006", "A file's name" },
            { Transformation($"{Shift}, method: identity, default: maybe"), "DS006", "not one of true, false" },
            {
                $"grids: [{{ id: G, base: Pcg94, parent: Gda94, {Plane} }}]",
                "DS006",
                "one of 'datum', 'base' and 'parent'"
            },
            { Ellipsoid("inverse-flattening: 298, semi-minor-axis: 6356752 m"), "DS006", "not both" },
            { Ellipsoid("inverse-flattening: 298 m"), "DS011", "a plain number" },
            { Ellipsoid("inverse-flattening: 29.8"), "DS013", "from 150 to 400" },
            {
                $"grids: [{{ id: G, datum: Gda94, {Cone}, standard-parallels: [9 deg, -9 deg] }}]",
                "DS013",
                "make no cone"
            },
            {
                "grids: [{ id: G, base: Pcg94, method: affine, matrix: [1, 2, 2, 4], translation: [0 m, 0 m] }]",
                "DS013",
                "has no inverse"
            },
            { "grids: [{ id: G, datum: Gda94, method: identity }]", "DS016", "cannot shift the datum" },
            { Transformation($"{Shift}, method: identity, positions: Gda94"), "DS016", "only between two vertical" },
            { Transformation($"{Shift}, {Plane}"), "DS016", "but here it starts from a datum" },
            { Transformation("id: T, from: Gda94, to: Gda94, accuracy: 1 m, method: identity"), "DS016", "to itself" },
            {
                Transformation(
                    "id: T, from: Ahd, to: Gda94, accuracy: 1 m, steps: [{ method: geoid, file: a, inverse: true }]"
                ),
                "DS016",
                "Its inverse comes with it"
            },
            { $"grids: [{{ id: A, base: B, {Plane} }}, {{ id: B, base: A, {Plane} }}]", "DS017", "in terms of itself" },
            { "datums: [{ id: D, ellipsoid: Ans, parent: D }]", "DS017", "makes a loop" },
            { "datums: [{ id: D, ellipsoid: Ans, parent: Ahd }]", "DS017", "it is a vertical datum" },
            {
                "datums: [{ id: D, ellipsoid: Ans }]\ntransformations:\n"
                    + "  - { id: A, from: D, to: Gda94, accuracy: 1 m, method: identity }\n"
                    + "  - { id: B, from: D, to: Gda94, accuracy: 2 m, method: identity }",
                "DS017",
                "Mark one with 'default: true'"
            },
            { "grids: [{ id: G }]\nroutes: [{ id: R, from: G, to: Gda94 }]", "DS018", "nothing joins G" },
        };

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_mistake_is_one_error_that_names_its_cause(string yaml, string code, string words)
    {
        var refusal = Assert.Throws<DefinitionException>(() => Catalog.BuiltIn.Parse("version: 1\n" + yaml));
        var error = Assert.Single(refusal.Errors);
        Assert.Equal(code, error.Code);
        Assert.Contains(words, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_folder_without_definitions_is_refused()
    {
        using var folder = new TempFolder();
        Assert.Contains(
            folder.Path,
            Assert.Throws<FileNotFoundException>(() => Catalog.BuiltIn.Load(folder.Path)).Message,
            StringComparison.Ordinal
        );
    }

    private static string Covariance(string group) =>
        Transformation($"{Turn}, covariance: {{ scatter: 1 m, groups: [{{ {group} }}] }}");

    private static string Transformation(string keys) => $"transformations: [{{ {keys} }}]";

    private static string Ellipsoid(string keys) => $"ellipsoids: [{{ id: E, semi-major-axis: 6378137 m, {keys} }}]";

    private static string Repeated(string item, int count) => string.Join(", ", Enumerable.Repeat(item, count));
}
