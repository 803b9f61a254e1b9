using Datumsmith.Routing;
using static Datumsmith.Emitting.CSharp;

namespace Datumsmith.Emitting;

/// <summary>
/// Writes the run-time catalog: the finished definitions as C# values, so that no YAML is read at run time.
/// </summary>
internal static class CatalogEmitter
{
    /// <summary>One file's part of the catalog class.</summary>
    public static string Part(FilePlan file)
    {
        var code = Start(file.IsBuiltIn);
        WriteList(code, file.Name, file.Types.Select(plan => plan.Definition), file.IsBuiltIn);
        code.Close();
        return code.ToString();
    }

    /// <summary>The part that gathers the others.</summary>
    public static string Whole(bool isBuiltIn, IEnumerable<string> parts, ValueList<Definition> inherited)
    {
        var create = isBuiltIn ? "new" : "Catalog.BuiltIn.With";
        var definitions = Commas(parts.Select(part => $".. {part}()"));

        var code = Start(isBuiltIn);
        if (inherited.Count > 0)
        {
            WriteList(code, "Inherited", inherited, isBuiltIn: false);
            create += "(Inherited()).With";
        }

        code.Summary(
            isBuiltIn ? "Every built-in definition." : "The built-in catalog with this project's own definitions."
        );
        code.Line($"public static Catalog Instance {{ get; }} = {create}([{definitions}]);").Close();
        return code.ToString();
    }

    /// <summary>A literal is dropped from a trimmed app that never reads it, which a resource is not.</summary>
    public static string Register(string packed)
    {
        var code = new CodeWriter("Datumsmith");
        code.Gap().Open("internal static class PackedRegister");
        code.Line($"public static byte[] Read() => {Text(packed)}u8.ToArray();").Close();
        return code.ToString();
    }

    private static CodeWriter Start(bool isBuiltIn)
    {
        var code = new CodeWriter("Datumsmith");
        code.Gap().Open($"internal static partial class {(isBuiltIn ? "BuiltInCatalog" : "ProjectCatalog")}");
        return code;
    }

    private static void WriteList(CodeWriter code, string name, IEnumerable<Definition> definitions, bool isBuiltIn)
    {
        code.Line($"private static Definition[] {name}() =>").Line("[");
        foreach (var definition in definitions)
        {
            var creation = $"new {definition.GetType().Name}({Commas(Arguments(definition))})";
            code.Indented($"{creation} {{ {Commas(Properties(definition, isBuiltIn).OfType<string>())} }},");
        }

        code.Line("];");
    }

    private static string[] Arguments(Definition definition)
    {
        var id = Text(definition.Id);
        return definition switch
        {
            EllipsoidDefinition ellipsoid => [id, Of(ellipsoid.Ellipsoid)],
            DatumDefinition datum => [id, Of(datum.Ellipsoid)],
            GridDefinition grid => [id, Calls(grid.Steps)],
            TransformationDefinition shift =>
            [
                id,
                Text(shift.From),
                Text(shift.To),
                Calls(shift.Steps),
                shift.Accuracy is { } metres ? Number(metres) : "null",
            ],
            RouteDefinition route => [id, Text(route.From), Text(route.To), List(route.Via)],
            _ => [id],
        };
    }

    private static string Calls(ValueList<MethodCall> calls) => $"[{Commas(calls.Select(Call))}]";

    private static string Call(MethodCall call)
    {
        var inverse = call.Inverse ? ", true" : "";
        return $"new({Text(call.Method)}, [{Commas(call.Parameters.Select(Parameter))}]{inverse})";
    }

    private static string Parameter(Parameter parameter) =>
        parameter.Values.Count == 1
            ? $"new({Text(parameter.Key)}, {Text(parameter.Printed[0])}, {Number(parameter.Values[0])})"
            : $"new({Text(parameter.Key)}, {List(parameter.Printed)}, {List(parameter.Values)})";

    /// <summary>The assignments of its initializer. One that would set the usual value is null.</summary>
    private static string?[] Properties(Definition definition, bool isBuiltIn) =>
        [
            Word("Namespace", definition.Namespace),
            Word("Name", definition.Name),
            Figure("Epsg", definition.Epsg),
            Figure("Esri", definition.Esri),
            Flag("IsBuiltIn", isBuiltIn),
            Flag("IsRegistered", definition.IsRegistered),
            Word("Note", definition.Note),
            definition.Aliases.Count == 0 ? null : $"Aliases = {List(definition.Aliases)}",
            definition.Area is null ? null : $"Area = {Of(definition.Area)}",
            Word("Source", definition.Source),
            Word("Parent", (definition as SystemDefinition)?.Parent),
            .. PropertiesOfItsKind(definition),
        ];

    private static string?[] PropertiesOfItsKind(Definition definition) =>
        definition switch
        {
            EllipsoidDefinition ellipsoid => [Word("Body", ellipsoid.Body)],
            DatumDefinition datum =>
            [
                Figure("PrimeMeridian", datum.PrimeMeridian),
                Figure("Epoch", datum.Epoch ?? 0),
                Figure("Epsg3D", datum.Epsg3D),
                Figure("EpsgGeocentric", datum.EpsgGeocentric),
            ],
            VerticalDatumDefinition vertical =>
            [
                Figure("MetresPerUnit", vertical.MetresPerUnit, usual: 1),
                Flag("IsDepth", vertical.IsDepth),
                Word("Base", vertical.Base),
            ],
            GridDefinition grid =>
            [
                Figure("MetresPerUnit", grid.MetresPerUnit, usual: 1),
                Flag("Westing", grid.Westing),
                Flag("Southing", grid.Southing),
                Flag("NorthingFirst", grid.NorthingFirst),
                Word("Family", grid.Family),
                Word("Zone", grid.Zone),
            ],
            RouteDefinition route =>
            [
                Figure("ToEpoch", route.ToEpoch ?? 0),
                Flag("ToPublishedEpoch", route.ToPublishedEpoch),
            ],
            TransformationDefinition shift =>
            [
                Flag("IsDefault", shift.IsDefault),
                Word("Positions", shift.Positions),
                shift.Heights == default ? null : $"Heights = {nameof(FittedHeights)}.{shift.Heights}",
                Figure("MetresPerLevelUnit", shift.MetresPerLevelUnit, usual: 1),
                shift.Unchecked == default ? null : $"Unchecked = {nameof(UncheckedPart)}.{shift.Unchecked}",
                shift.Covariance is null ? null : $"Covariance = {Covariance(shift.Covariance)}",
            ],
            _ => [],
        };

    private static string Covariance(FitCovariance fit)
    {
        var groups = Commas(fit.Groups.Select(group => $"new({List(group.Parameters)}, {List(group.Root)})"));
        var heightScatter = fit.HeightScatter is { } metres ? Number(metres) : "null";
        return $"new({Number(fit.Scatter)}, {heightScatter}, [{groups}]) "
            + $"{{ Widening = {Number(fit.Widening)}, HeightWidening = {Number(fit.HeightWidening)} }}";
    }

    private static string? Word(string name, string? value) => value is null ? null : $"{name} = {Text(value)}";

    private static string? Figure(string name, double value, double usual = 0) =>
        value == usual ? null : $"{name} = {Number(value)}";

    private static string? Flag(string name, bool value) => value ? $"{name} = true" : null;
}
