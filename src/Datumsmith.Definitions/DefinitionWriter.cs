using Datumsmith.Reading;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;
using static Datumsmith.NumberText;

namespace Datumsmith.Definitions;

/// <summary>
/// Writes the definitions that a fit or an import makes as YAML. The library's emitter quotes whatever needs it.
/// </summary>
internal static class DefinitionWriter
{
    /// <summary>
    /// A datum's ellipsoid must be among the definitions or in the catalog. A registered system is imported if they
    /// refer to it, or if it is in <paramref name="alsoNamed"/>.
    /// </summary>
    public static string Write(
        Catalog catalog,
        string space,
        IReadOnlyList<Definition> definitions,
        params string?[] alsoNamed
    )
    {
        var root = new YamlMappingNode { { "version", "1" }, { "namespace", Text(space) } };
        var known = catalog.Definitions.Concat(definitions).ToList();
        var needed = definitions.SelectMany(Renaming.References).Concat(alsoNamed.OfType<string>()).Distinct();
        var imported = needed
            .Where(id => !known.Exists(other => other is SystemDefinition && other.Id == id))
            .Select(id => catalog.Graph[id])
            .ToList();
        if (imported.Count > 0)
        {
            root.Add(Keys.Imports, new YamlSequenceNode(imported.Select(Import)));
        }

        foreach (var section in definitions.GroupBy(Section).OrderBy(group => Array.IndexOf(Keys.Sections, group.Key)))
        {
            root.Add(section.Key, new YamlSequenceNode(section.Select(definition => Entry(definition, known))));
        }

        using var text = new StringWriter { NewLine = "\n" };
        var emitter = new Emitter(text, EmitterSettings.Default.WithIndentedSequences().WithNewLine("\n"));
        new YamlStream(new YamlDocument(root)).Save(emitter, assignAnchors: false);

        const string DocumentEnd = "...\n";
        var yaml = text.ToString();
        return yaml.EndsWith(DocumentEnd, StringComparison.Ordinal) ? yaml[..^DocumentEnd.Length] : yaml;
    }

    /// <summary>With its id, so that the file does not depend on what another file calls it.</summary>
    private static YamlMappingNode Import(Definition system) =>
        new(
            Text(system.Epsg > 0 ? "epsg" : "esri"),
            Text(Exact(Math.Max(system.Epsg, system.Esri))),
            Text("id"),
            Text(system.Id)
        )
        {
            Style = YamlDotNet.Core.Events.MappingStyle.Flow,
        };

    private static string Section(Definition definition) =>
        definition switch
        {
            EllipsoidDefinition => Keys.Ellipsoids,
            DatumDefinition => Keys.Datums,
            GridDefinition => Keys.Grids,
            VerticalDatumDefinition => Keys.VerticalDatums,
            RouteDefinition => Keys.Routes,
            _ => Keys.Transformations,
        };

    private static YamlScalarNode Text(string text) =>
        new(text) { Style = text.Any(char.IsControl) ? ScalarStyle.DoubleQuoted : ScalarStyle.Any };

    private static YamlSequenceNode Row(IEnumerable<string> texts) =>
        new(texts.Select(Text)) { Style = YamlDotNet.Core.Events.SequenceStyle.Flow };

    private static void Set(this YamlMappingNode map, string key, string? text)
    {
        if (!string.IsNullOrEmpty(text))
        {
            map.Add(key, Text(text));
        }
    }

    private static void SetCode(this YamlMappingNode map, string key, int code) =>
        map.Set(key, code > 0 ? Exact(code) : null);

    private static YamlMappingNode Entry(Definition definition, List<Definition> known)
    {
        var map = new YamlMappingNode();
        map.Set("id", definition.Id);
        map.Set("name", definition.Name);
        map.SetCode("epsg", definition.Epsg);
        map.SetCode("esri", definition.Esri);
        switch (definition)
        {
            case EllipsoidDefinition { Ellipsoid: var ellipsoid } entry:
                map.Set("body", entry.Body);
                map.Set("semi-major-axis", Exact(ellipsoid.SemiMajorAxis, "m"));
                map.Set("inverse-flattening", Exact(ellipsoid.InverseFlattening));
                break;
            case DatumDefinition datum:
                map.SetCode("epsg-3d", datum.Epsg3D);
                map.SetCode("epsg-geocentric", datum.EpsgGeocentric);
                map.Set(
                    "ellipsoid",
                    known.OfType<EllipsoidDefinition>().First(candidate => candidate.Ellipsoid == datum.Ellipsoid).Id
                );
                map.Set("prime-meridian", datum.PrimeMeridian == 0 ? null : Exact(datum.PrimeMeridian, "deg"));
                map.Set("epoch", datum.Epoch is { } epoch ? NumberText.Exact(epoch) : null);
                map.Set("parent", datum.Parent);
                break;
            case VerticalDatumDefinition vertical:
                map.Set("parent", vertical.Parent);
                map.Set("base", vertical.Base);
                map.Set("unit", UnitName(vertical.MetresPerUnit));
                map.Set("depth", vertical.IsDepth ? "true" : null);
                break;
            case RouteDefinition route:
                map.Set("from", route.From);
                map.Set("to", route.To);
                map.Set(
                    "to-epoch",
                    route.ToEpoch is { } year ? NumberText.Exact(year)
                        : route.ToPublishedEpoch ? "published"
                        : null
                );
                break;
            case GridDefinition grid:
                map.Set(StartKey(grid), grid.Parent);
                AddSteps(map, grid.Steps);
                map.Set("unit", UnitName(grid.MetresPerUnit));
                map.Set("axes", AxesName(grid));
                map.Set("northing-first", grid.NorthingFirst ? "true" : null);
                break;
            case TransformationDefinition transformation:
                map.Set("from", transformation.From);
                map.Set("to", transformation.To);
                map.Set("default", transformation.IsDefault ? "true" : "false");
                AddSteps(map, transformation.Steps);
                map.Set("accuracy", transformation.Accuracy is { } metres ? Exact(metres, "m") : "unknown");
                map.Set(
                    "unchecked",
                    transformation.Unchecked == UncheckedPart.None
                        ? null
                        : Keys.Unchecked[(int)transformation.Unchecked]
                );
                map.Set(
                    "heights",
                    transformation.Heights == FittedHeights.Unstated
                        ? null
                        : Keys.Heights[(int)transformation.Heights - 1]
                );
                map.Set("level-unit", UnitName(transformation.MetresPerLevelUnit));
                break;
        }

        if (definition.Area is { } area)
        {
            map.Add("area", Limits(area));
        }

        map.Set("source", definition.Source);
        if (definition is TransformationDefinition { Covariance: { } covariance })
        {
            map.Add("covariance", Covariance(covariance));
        }

        return map;
    }

    private static YamlMappingNode Covariance(FitCovariance covariance)
    {
        var map = new YamlMappingNode();
        map.Set("scatter", Exact(covariance.Scatter, "m"));
        map.Set("widening", Exact(covariance.Widening));
        if (covariance.HeightScatter is { } metres)
        {
            map.Set("height-scatter", Exact(metres, "m"));
            map.Set("height-widening", Exact(covariance.HeightWidening));
        }

        map.Add("groups", new YamlSequenceNode(covariance.Groups.Select(Group)));
        return map;
    }

    private static YamlMappingNode Group(ParameterGroup group)
    {
        var rows = group.Parameters.Select(
            (_, row) => Row(group.Root.Skip(ParameterGroup.StartOf(row)).Take(row + 1).Select(value => Exact(value)))
        );
        return new() { { "parameters", Row(group.Parameters) }, { "root", new YamlSequenceNode(rows) } };
    }

    private static string StartKey(GridDefinition grid) =>
        grid.Steps switch
        {
            [] => "parent",
            [{ Spec.Signature: Signature.Plane }, ..] => "base",
            _ => "datum",
        };

    /// <summary>Null for metres, which need not be said.</summary>
    private static string? UnitName(double metresPerUnit) =>
        metresPerUnit switch
        {
            1 => null,
            Feet.International => "ft",
            Feet.UsSurvey => "us-ft",
            _ => Exact(metresPerUnit, "m"),
        };

    private static string? AxesName(GridDefinition grid)
    {
        var name = $"{(grid.Westing ? "west" : "east")}-{(grid.Southing ? "south" : "north")}";
        return name == Keys.Axes[0] ? null : name;
    }

    private static YamlMappingNode Limits(Area area)
    {
        var limits = new YamlMappingNode { Style = YamlDotNet.Core.Events.MappingStyle.Flow };
        limits.Set("name", area.Name);
        limits.Set("south", Exact(area.South, "deg"));
        limits.Set("north", Exact(area.North, "deg"));
        limits.Set("west", Exact(area.West, "deg"));
        limits.Set("east", Exact(area.East, "deg"));
        return limits;
    }

    private static YamlNode Value(ParameterSpec spec, ValueList<string> printed)
    {
        if (spec.Shape == ParameterShape.Rows)
        {
            return new YamlSequenceNode(printed.Chunk(spec.Columns.Length).Select(Row));
        }

        return printed.Count == 1 ? Text(printed[0]) : Row(printed);
    }

    private static void AddSteps(YamlMappingNode map, ValueList<MethodCall> steps)
    {
        if (steps is [{ Inverse: false } only])
        {
            AddCall(map, only);
        }
        else if (steps.Count > 0)
        {
            map.Add("steps", new YamlSequenceNode(steps.Select(step => AddCall([], step))));
        }
    }

    private static YamlMappingNode AddCall(YamlMappingNode map, MethodCall call)
    {
        map.Set("method", call.Method);
        map.Set("inverse", call.Inverse ? "true" : null);
        foreach (var spec in call.Spec.Parameters)
        {
            var printed = call[spec.Key].Printed;
            if (printed.Count > 0)
            {
                map.Add(spec.Key, Value(spec, printed));
            }
        }

        return map;
    }
}
