using System.Text.RegularExpressions;
using Datumsmith.Registry;

namespace Datumsmith.Tests.Releases;

/// <summary>The manual's way back to each old route works.</summary>
public partial class UpgradeTests
{
    [Fact]
    public void Each_rows_names_give_a_route_through_them()
    {
        var rows = Row().Matches(File.ReadAllText(Path.Combine(Places.Root, "docs/upgrading.md")));
        Assert.NotEmpty(rows);
        Assert.All(
            rows,
            row =>
            {
                var names = row.Groups["via"].Value.Split(" --via ");
                var route = Catalog.BuiltIn.FindRoute(row.Groups["from"].Value, row.Groups["to"].Value, names);
                Assert.Subset(
                    route.Operations.Select(leg => RegisterKey.NameOf(leg.Definition)).ToHashSet(),
                    names.Select(name => RegisterKey.NameOf(Catalog.BuiltIn.FindTransformation(name))).ToHashSet()
                );
            }
        );
    }

    [GeneratedRegex(@"\| (?<from>\S+) to (?<to>[\w:+]+).*`--via (?<via>.*)`")]
    private static partial Regex Row();
}
