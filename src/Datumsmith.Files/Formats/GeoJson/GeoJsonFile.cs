using System.Text.Json;
using Datumsmith.Files.Converting;
using Datumsmith.Files.Layers;
using Datumsmith.Files.Shapes;

namespace Datumsmith.Files.Formats.GeoJson;

/// <summary>GeoJSON and GeoJSON lines, streamed. A feature that names its own system is converted from that.</summary>
internal sealed class GeoJsonFile : ICoordinateFile
{
    private static readonly ImpliedSystem Implied = new(
        "Wgs84",
        "note: what has no crs member is taken as WGS 84, as RFC 7946 says."
    );

    private readonly Job _job;
    private readonly InputFile _input;
    private readonly string? _crs;
    private readonly RootMember? _box;
    private readonly Converter _converter;
    private readonly ShapeConverter _shapes;

    /// <summary>For each other system: its converter, or why it has none.</summary>
    private readonly Dictionary<string, (ShapeConverter? Shapes, string? Problem)> _others = [];

    public GeoJsonFile(Job job)
    {
        _job = job;
        _input = job.OpenInput(seekable: true);

        // The crs may stand after the features. Looking for its name is far quicker than parsing up to there.
        var outline = new GeoJsonReader(_input);
        var mayFollow =
            outline.IsCollection
            && (
                outline.Member("type") is null
                || IsLater(outline, CrsMember.Name, "\"crs\""u8)
                || IsLater(outline, "bbox", "\"bbox\""u8)
            );
        outline = new(_input);
        List<string> attributes = [];
        foreach (var batch in outline.Batches())
        {
            if (batch is [{ Number: 1 } first, ..])
            {
                attributes.AddRange(PropertiesOf(first, outline).Select(property => property.Name));
                _crs = outline.IsCollection ? null : first.Crs;
            }

            if (batch.Count > 0 && !mayFollow)
            {
                break;
            }
        }

        outline.CheckType();
        _box = outline.IsCollection ? outline.Member("bbox") : null;
        _crs ??=
            outline.IsCollection && outline.Member(CrsMember.Name) is { } member ? CrsMember.Read(member.Value) : null;
        _converter = job.Prepare(new ShapeSource(_input.Name, LabelOf(_crs), Scan) { Attributes = attributes });
        _shapes = new(_converter);
    }

    public void Rewrite()
    {
        var reader = new GeoJsonReader(_input);
        var writer = new GeoJsonRewriter(_job, reader, _converter, _box);
        foreach (var batch in Converted(reader))
        {
            writer.Write(batch);
        }

        writer.Finish();
    }

    public IEnumerable<Layer> ReadLayers() =>
        [new Layer(FileFormats.StemOf(_job.Request.InputPath), _converter).Filled(Fill)];

    public void Dispose() { }

    private static List<JsonProperty> PropertiesOf(JsonFeature feature, GeoJsonReader reader) =>
        reader.Window.Bytes[feature.Properties] is [(byte)'{', ..] json
            ? [.. JsonFragment.Parse(json).EnumerateObject()]
            : [];

    private static object? ValueOf(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Null => null,
            JsonValueKind.True or JsonValueKind.False => value.GetBoolean(),
            JsonValueKind.Number => LayerField.NumberFrom(value.GetRawText()),
            JsonValueKind.String => value.GetString(),
            _ => new JsonText(value.GetRawText()),
        };

    private bool IsLater(GeoJsonReader outline, string key, ReadOnlySpan<byte> quotedKey) =>
        outline.Member(key) is null && new JsonWindow(_input).Finds(quotedKey);

    private SystemLabel LabelOf(string? crs) => new(crs, $"the crs member of {_input.Name}") { Implied = Implied };

    private IEnumerable<Shape?> Scan() =>
        new GeoJsonReader(_input)
            .Batches()
            .SelectMany(batch => batch)
            .Where(feature => feature.Problem is null && (feature.Crs ?? _crs) == _crs)
            .Select(feature => feature.Shape);

    private IEnumerable<List<JsonFeature>> Converted(GeoJsonReader reader)
    {
        // In a collection a feature inherits the file's system. In a sequence each stands alone.
        string? SystemOf(JsonFeature feature) =>
            feature.Crs ?? (reader.IsCollection || _job.Request.From is not null ? _crs : null);

        foreach (var batch in reader.Batches())
        {
            if (batch.TrueForAll(feature => SystemOf(feature) == _crs))
            {
                _shapes.Convert(batch, _input.Fraction);
            }
            else
            {
                foreach (var group in batch.GroupBy(SystemOf))
                {
                    Convert(group.Key, [.. group]);
                }
            }

            if (
                !reader.IsCollection
                && reader.Window.AtEnd
                && batch is [{ Number: 1, IsBare: true, Problem: not null }]
            )
            {
                throw new FileException($"The only geometry in {_input.Name} cannot be transformed.");
            }

            yield return batch;
        }
    }

    private void Convert(string? crs, List<JsonFeature> features)
    {
        if (crs != _crs && !_others.ContainsKey(crs ?? ""))
        {
            _others[crs ?? ""] = Prepare(crs, features[0].Number);
        }

        var (shapes, problem) = crs == _crs ? (_shapes, null) : _others[crs ?? ""];
        features.ForEach(feature => feature.Problem ??= problem);
        (shapes ?? _shapes).Convert(features, _input.Fraction);
    }

    /// <summary>A system that is unknown, or has no route, costs only the features that name it.</summary>
    private (ShapeConverter? Shapes, string? Problem) Prepare(string? crs, long number)
    {
        var label = LabelOf(crs) with { Place = $"the crs member of feature {number}", IsException = true };
        IEnumerable<Shape?> NoScan() =>
            throw new FileException("--via best cannot be used for a feature with a crs of its own");

        try
        {
            var converter = _job.Prepare(new ShapeSource(_input.Name, label, NoScan));
            return converter.To.Zones[0].Vertical?.Id == _converter.To.Zones[0].Vertical?.Id
                ? (new(converter), null)
                : (null, "its heights are of another kind than the file's. Name a vertical datum with --to");
        }
        catch (Exception error) when (error is FileException or RouteException)
        {
            return (null, error.Message.TrimEnd('.'));
        }
    }

    private void Fill(Layer layer)
    {
        Dictionary<(string Name, bool IsId), int> indexes = [];
        List<object?> values = [];
        void Set(string name, JsonElement value, bool isId = false)
        {
            if (indexes.TryAdd((name, isId), layer.Fields.Count))
            {
                layer.Fields.Add(new(name));
            }

            values.AddRange(new object?[layer.Fields.Count - values.Count]);
            values[indexes[(name, isId)]] = ValueOf(value);
        }

        var reader = new GeoJsonReader(_input);
        foreach (var feature in Converted(reader).SelectMany(batch => batch))
        {
            values.Clear();
            PropertiesOf(feature, reader).ForEach(property => Set(property.Name, property.Value));
            if (feature.Id.End.Value > 0)
            {
                Set("id", JsonFragment.Parse(reader.Window.Bytes[feature.Id]), isId: true);
            }

            layer.Add(feature.Shape, [.. values]);
        }
    }
}
