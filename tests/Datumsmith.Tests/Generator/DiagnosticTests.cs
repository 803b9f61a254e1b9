using Datumsmith.Reading;

namespace Datumsmith.Tests.Generator;

public class DiagnosticTests
{
    private const string Second = "accuracy: 1 m\n  - { id: Other, from: Site1972, method: identity, accuracy: 1 m, ";

    /// <summary>
    /// An edit to the site's file, with the diagnostic, line and column that it must cause and words from its message.
    /// </summary>
    public static TheoryData<string, string, string, string> Edits =>
        new()
        {
            { "Site datum 1972", "Site: datum", "DS001 5:15", "not valid YAML" },
            { "Site datum 1972", new string('[', 40) + new string(']', 40), "DS002 5:24", "deeper than" },
            { "    name:", "\tname:", "DS001 5:1", "tab" },
            { "version: 1", "version: 2", "DS003 1:10", "later Datumsmith" },
            { "scale-factor", "scale-facter", "DS004 23:5", "Did you mean 'scale-factor'?" },
            { "    accuracy: 1 m\n", "", "DS005 8:9", "'accuracy' is missing" },
            { "coordinate-frame ", "coordinate_frame ", "DS006 12:17", "Did you mean 'coordinate-frame'?" },
            { ", 139.061 m", "", "DS006 13:18", "3 values" },
            { "49'00\"E", "69'00\"E", "DS006 21:23", "minutes of 60" },
            { "49'00\"E", "49'00\"N", "DS006 21:23", "hemisphere" },
            { "to: Gda94", "to: Gda49", "DS007 10:9", "Did you mean 'Gda94'?" },
            { "ellipsoid: Ans", "ellipsoid: ANS", "DS007 6:16", "Did you mean 'Ans'?" },
            { "method: helmert", "method: helmet", "DS007 11:13", "Did you mean 'helmert'?" },
            { "id: SiteGrid", "id: SITE1972", "DS008 18:9", "Site1972" },
            { "id: SiteGrid", "id: Gda94ToSite1972", "DS008 8:9", "Gda94ToSite1972" },
            { "version: 1", "version: 1\nimports: [{ epsg: 4283, id: Mine }]", "DS009 2:19", "Gda94" },
            { "version: 1", "version: 1\nimports: [EPSG:1]", "DS007 2:11", "no system EPSG:1" },
            { "version: 1", "version: 1\nimports: [EPSG:22300]", "DS007 2:11", "Tunisia Mining Grid" },
            { "version: 1", "version: 1\nimports: [RD New]", "DS006 2:11", "not a code" },
            { "to: Gda94", "to: Amersfoort", "DS007 10:9", "under 'imports'" },
            { "to: Gda94", "to: EPSG:1", "DS007 10:9", "no system EPSG:1" },
            { "to: Gda94", "to: EPSG:7415", "DS006 10:9", "has two parts" },
            { "50000 m", "50000", "DS010 24:20", "needs a unit" },
            { "0 deg", "0", "DS010 22:25", "needs a unit" },
            { "-0.191 ppm", "-0.191 m", "DS011 15:12", "ppm" },
            { "0 deg", "0 m", "DS011 22:25", "deg" },
            { "convention: coordinate-frame", "", "DS012 14:15", "convention" },
            { "-0.292 arcsec", "-0.292 deg", "DS013 14:16", "not plausible" },
            { "0.99999906", "9996", "DS013 23:19", "not plausible" },
            { "accuracy: 1 m", Second + "to: Gda94, default: true }", "DS014 17:87", "Site1972ToGda94" },
            { "id: SiteGrid", "id: Site Grid", "DS015 18:9", "no C# name" },
            { "id: SiteGrid", "id: class", "DS015 18:9", "no C# name" },
            { "id: SiteGrid", "id: Project", "DS015 18:9", "member" },
            { "Acme.Survey", "Acme.1", "DS015 2:12", "namespace" },
            { "to: Gda94", "to: Pcg94", "DS016 11:13", "Pcg94 is a grid" },
            { "accuracy: 1 m", Second + "to: Wgs84, default: true }", "DS017 4:9", "'parent:'" },
            { "name: Site datum 1972", "parent: Wgs84", "DS017 5:13", "No transformation joins" },
            { "grids:", "routes: [{ id: Loop, from: Gda94, to: Gda94 }]\ngrids:", "DS018 17:39", "two different" },
            { "name: Site datum 1972", "ellipsoid: Grs80", "DS019 6:5", "twice" },
        };

    [Theory]
    [MemberData(nameof(Edits))]
    public void A_mistake_is_one_diagnostic_at_its_place_in_the_compiler_and_at_run_time(
        string before,
        string after,
        string where,
        string words
    )
    {
        var yaml = Samples.Site.Replace(before, after, StringComparison.Ordinal);
        var problem = Assert.Single(Compiler.Build("", yaml).Problems);
        var place = problem.Location.GetLineSpan();
        Assert.Equal(
            ("file0.datum.yaml", where),
            (place.Path, $"{problem.Id} {place.StartLinePosition.Line + 1}:{place.StartLinePosition.Character + 1}")
        );
        Assert.Contains(words, problem.GetMessage(), StringComparison.Ordinal);

        var error = Assert.Single(Assert.Throws<DefinitionException>(() => Catalog.BuiltIn.Parse(yaml)).Errors);
        Assert.Equal(where, $"{error.Code} {error.Line}:{error.Column}");
    }

    [Fact]
    public void Every_diagnostic_has_a_case_and_a_title_and_links_to_its_row_in_the_manual() =>
        Assert.All(
            Enum.GetValues<Mistake>().Select(Problem.Code),
            code =>
            {
                var edit = Edits.First(row => ((string)row[2]).StartsWith(code, StringComparison.Ordinal));
                var yaml = Samples.Site.Replace((string)edit[0], (string)edit[1], StringComparison.Ordinal);
                var descriptor = Assert.Single(Compiler.Build("", yaml).Problems).Descriptor;

                var link = descriptor.HelpLinkUri.Split('#');
                Assert.Contains(
                    $"| {code} | <a id=\"{link[1]}\"></a>{descriptor.Title} |",
                    File.ReadAllText(Path.Combine(Places.Root, link[0])),
                    StringComparison.Ordinal
                );
            }
        );

    [Fact]
    public void Size_nesting_aliases_and_zones_are_capped()
    {
        var laughs =
            "a0: &a0 [x, x, x, x, x, x, x, x, x]\n"
            + string.Concat(
                Enumerable
                    .Range(1, 12)
                    .Select(i => $"a{i}: &a{i} [{string.Join(", ", Enumerable.Repeat($"*a{i - 1}", 9))}]\n")
            );
        var zones =
            "version: 1\ngrids:\n"
            + string.Concat(
                Enumerable
                    .Range(0, 100)
                    .Select(i => $"  - {{ id: 'G{i}_{{zone}}', zones: {{ first: 1, last: 300 }} }}\n")
            );
        Assert.All(
            [new string('#', 2_000_001), new string('[', 1_000_000), laughs, zones],
            yaml => Assert.Equal("DS002", Assert.Single(Compiler.Build("", yaml).Problems).Id)
        );
    }

    [Fact]
    public void A_file_cannot_replace_a_grids_own_projection() =>
        Assert.Equal(
            "DS014",
            Assert
                .Single(
                    Compiler
                        .Build(
                            "",
                            """
                            version: 1
                            transformations: [{ id: Mine, from: Gda94, to: Mga94Zone55, default: true, method: new-zealand-map-grid, accuracy: 1 m }]
                            """
                        )
                        .Problems
                )
                .Id
        );

    [Fact]
    [Trait(Stage.Key, Stage.Release)]
    public void Fuzzed_definitions_never_throw_or_give_broken_code()
    {
        var random = new Random(17);
        string[] pieces =
        [
            "[",
            "]",
            "{",
            "}",
            ": ",
            "- ",
            "\n",
            "\"",
            "'",
            "*a",
            "&a ",
            "\t",
            "Gda94",
            "Ahd",
            "Pit",
            "Turned",
            "Paris",
            "1e999",
            "\0",
            "!!x ",
            "? ",
            "|",
            "{zone}",
            "~",
            "",
            "\uD800",
        ];
        for (var round = 0; round < 3000; round++)
        {
            var words = System.Text.RegularExpressions.Regex.Split(
                round % 2 == 0 ? Samples.Kinds : Samples.Site,
                @"\b"
            );
            for (var i = random.Next(1, 3); i > 0; i--)
            {
                if (random.Next(2) == 0)
                {
                    words[random.Next(words.Length)] = pieces[random.Next(pieces.Length)];
                }
            }

            var yaml = string.Concat(words);
            Assert.True(Record.Exception(() => Catalog.BuiltIn.Parse(yaml)) is null or DefinitionException, yaml);
            if (round % 25 == 0)
            {
                Assert.All(
                    Compiler.Build("", yaml).Problems,
                    problem => Assert.True(problem.Id.StartsWith("DS", StringComparison.Ordinal), $"{problem}\n{yaml}")
                );
            }
        }
    }

    [Fact]
    public void A_stray_windows_byte_does_not_spoil_the_rest_of_a_utf8_file() =>
        Assert.Equal("115° é €", SavedText.DecodeNarrow([.. "115° "u8, 0xE9, .. " €"u8]));

    [Theory]
    [InlineData("utf-8", "\n")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-16BE", "\r")]
    [InlineData("windows-1252", "\r\n")]
    public void A_file_as_editors_save_it_loads_the_same(string name, string newline)
    {
        using var folder = new TempFolder();
        var encoding = name == "windows-1252" ? SavedText.Windows1252 : System.Text.Encoding.GetEncoding(name);
        folder.Write(
            "a/site.datum.yaml",
            [.. encoding.GetPreamble(), .. encoding.GetBytes(Samples.Site.ReplaceLineEndings(newline))]
        );
        Ground.Near(
            (50_000, 3_800_000, 0),
            Catalog.BuiltIn.Load(folder.Path).FindRoute("Site1972", "SiteGrid").Transform(0, Ground.Dms(115, 49, 0)),
            Ground.Micrometre
        );
    }
}
