namespace Datumsmith.Tests.Manual;

/// <summary>Holds the manual's tables of methods to the declarations.</summary>
public class MethodPageTests
{
    [Fact]
    public void The_formulas_are_the_declared_ones() =>
        GeneratedFile.HoldsPart(
            "docs/methods.md",
            "formulas",
            Table(
                ["Method", "Formula", "Range", "Accuracy", "Height"],
                MethodTable.All,
                method => [method.Manual.Formula, method.Manual.Range, method.Manual.Accuracy, InWords(method.Heights)]
            )
        );

    [Fact]
    public void The_names_elsewhere_are_the_declared_ones() =>
        GeneratedFile.HoldsPart(
            "docs/methods.md",
            "names",
            Table(
                ["Method", "EPSG", "WKT 1", "PROJ"],
                MethodTable.All.Where(method => method.Epsg.Length + method.Proj.Length > 0),
                method =>
                    [
                        string.Join(", ", method.Epsg.Where(form => form.Codes.Length > 0).Select(Code)),
                        Names(method.Esri),
                        Names(method.Proj),
                    ]
            )
        );

    [Fact]
    public void The_keys_are_the_declared_ones() =>
        GeneratedFile.HoldsPart(
            "docs/yaml.md",
            "keys",
            Table(
                ["Method", "Keys"],
                MethodTable.InYaml,
                method => [string.Join("; ", method.Parameters.Select(Key).DefaultIfEmpty("none"))]
            )
        );

    private static string Table(string[] headings, IEnumerable<MethodSpec> methods, Func<MethodSpec, string[]> cells)
    {
        static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |\n";
        static string Name(MethodSpec method) =>
            MethodTable.InYaml.Contains(method) ? $"`{method.Name}`" : $"({method.Name})";

        var rule = "|" + string.Concat(headings.Select(_ => "---|")) + "\n";
        return Row(headings) + rule + string.Concat(methods.Select(method => Row([Name(method), .. cells(method)])));
    }

    private static string InWords(HeightEffect effect) =>
        effect switch
        {
            HeightEffect.Keeps => "Kept",
            HeightEffect.Shifts => "Shifted",
            HeightEffect.DependsOnFile => "Shifted if the file says so",
            _ => "Converted",
        };

    private static string Code(ForeignForm form) => form.IsImported ? $"{form.Codes[0]}" : $"({form.Codes[0]})";

    private static string Names(IEnumerable<ForeignForm> forms) =>
        string.Join(", ", forms.Select(form => $"`{form.Name}`"));

    private static string Key(ParameterSpec spec)
    {
        var text = spec.Meaning is null ? $"`{spec.Key}`" : $"`{spec.Key}`, {spec.Meaning}";
        return spec.IsRequired ? text : $"({text})";
    }
}
