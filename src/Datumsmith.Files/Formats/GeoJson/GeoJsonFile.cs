using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Storage;

namespace Datumsmith.Files.Formats.GeoJson;

/// <summary>GeoJSON and GeoJSON lines, streamed. A feature that names its own system is converted from that.</summary>
internal sealed class GeoJsonFile
{
    private static readonly ImpliedSystem Implied = new("Wgs84", SystemNotices.GeoJsonImplied());

    private readonly Job _job;
    private readonly InputFile _input;
    private readonly string? _crs;
    private readonly RootMember? _box;
    private readonly bool _hasZ;
    private readonly Converter _converter;
    private readonly ShapeConverter _shapes;

    /// <summary>For each other system: its converter, or why it has none.</summary>
    private readonly Dictionary<string, (ShapeConverter? Shapes, string? Problem)> _others = [];

    private JsonWindow? _window;

    public GeoJsonFile(Job job)
    {
        _job = job;
        _input = job.OpenInput(seekable: true);

        // The crs may stand after the features. Looking for its name is far quicker than parsing up to there.
        var outline = Open(isSketch: true);
        var mayFollow =
            outline.IsCollection
            && (
                outline.Member("type") is null
                || IsLater(outline, CrsMember.Name, "\"crs\""u8)
                || IsLater(outline, "bbox", "\"bbox\""u8)
            );
        // A property that the user names may be missing from the first feature.
        var needsAllNames = job.Request.LevelColumns.Count + job.Request.BearingColumns.Count > 0;
        HashSet<string> attributes = [];
        string? heights = null;
        List<(string? Crs, Shape? Shape)>? firstSketches = null;
        outline = Open(isSketch: true);
        foreach (var batch in outline.Batches())
        {
            foreach (var feature in needsAllNames ? batch : batch.Where(each => each.Number == 1))
            {
                attributes.UnionWith(
                    JsonProperties.Of(feature, outline.Window.Bytes).Select(property => property.Name)
                );
            }

            if (batch is [{ Number: 1 } first, ..] && !outline.IsCollection)
            {
                _crs = first.Crs;
                heights = first.CrsHeights;
            }

            firstSketches ??=
                batch.Count == 0
                    ? null
                    : [.. batch.Select(feature => (feature.Crs, feature.Problem is null ? feature.Shape : null))];
            _hasZ |= batch.Exists(feature => feature.Shape?.HasZ == true);
            if (batch.Count > 0 && !mayFollow && !needsAllNames)
            {
                break;
            }
        }

        outline.CheckType();
        _box = outline.IsCollection ? outline.Member("bbox") : null;
        if (outline.IsCollection && outline.Member(CrsMember.Name) is { } member)
        {
            _crs = CrsMember.Read(member.Value);
            heights = CrsMember.ReadHeights(member.Value);
        }

        _converter = job.Prepare(
            new ShapeSource(_input.Name, LabelOf(_crs) with { Heights = heights }, () => Scan(isSketch: false))
            {
                Sketches = () =>
                    (firstSketches ?? [])
                        .Where(each => (each.Crs ?? _crs) == _crs)
                        .Select(each => each.Shape)
                        .Concat(Scan(isSketch: true)),
                Attributes = attributes,
            }
        );
        _shapes = new(_converter);
    }

    public void Rewrite()
    {
        var reader = Open(isSketch: false);
        new GeoJsonRewriter(_job, reader, _converter, _box, _hasZ).Write(Converted(reader));
    }

    public IEnumerable<Layer> ReadLayers() =>
        [new Layer(FileNames.StemOf(_job.Request.InputPath), _converter).Filled(Fill)];

    /// <summary>Each pass ends the one before.</summary>
    private JsonWindow Rewound() => _window = new(_input, _window);

    private GeoJsonReader Open(bool isSketch) => new(_input.Name, Rewound()) { IsSketch = isSketch };

    private bool IsLater(GeoJsonReader outline, string key, ReadOnlySpan<byte> quotedKey) =>
        outline.Member(key) is null && Rewound().Finds(quotedKey);

    private SystemLabel LabelOf(string? crs) => new(crs, $"the crs member of {_input.Name}") { Implied = Implied };

    private IEnumerable<Shape?> Scan(bool isSketch)
    {
        foreach (var feature in Open(isSketch).Batches().SelectMany(batch => batch))
        {
            if (feature.Problem is null && (feature.Crs ?? _crs) == _crs)
            {
                yield return feature.Shape;
            }
        }
    }

    private IEnumerable<List<JsonFeature>> Converted(GeoJsonReader reader)
    {
        // In a collection a feature inherits the file's system. In a sequence each stands alone.
        string? SystemOf(JsonFeature feature) =>
            feature.Crs ?? (reader.IsCollection || _job.Request.From is not null ? _crs : null);

        foreach (var batch in reader.Batches())
        {
            foreach (var feature in _converter.Extras.Count > 0 ? batch : [])
            {
                feature.Extras = JsonProperties.Extras(feature, reader.Window.Bytes, _converter.Extras);
            }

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
            var converter = _job.Prepare(
                new ShapeSource(_input.Name, label, NoScan)
                {
                    Sketches = () => [],
                    Attributes = _converter.Extras.Select(extra => extra.Name),
                }
            );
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
        void Set(string name, object? value, bool isId = false)
        {
            if (indexes.TryAdd((name, isId), layer.Fields.Count))
            {
                layer.Fields.Add(new(name) { HasTimesAsText = true });
            }

            values.AddRange(new object?[layer.Fields.Count - values.Count]);
            values[indexes[(name, isId)]] = value;
        }

        var reader = Open(isSketch: false);
        foreach (var feature in Converted(reader).SelectMany(batch => batch))
        {
            values.Clear();
            JsonProperties
                .Of(feature, reader.Window.Bytes)
                .ForEach(property => Set(property.Name, JsonProperties.ValueOf(property.Value)));
            foreach (var (extra, value) in _converter.Extras.Zip(feature.Extras))
            {
                Set(extra.Name, value);
            }

            if (feature.Id.End.Value > 0)
            {
                Set("id", JsonProperties.ValueOf(JsonFragment.Parse(reader.Window.Bytes[feature.Id])), isId: true);
            }

            layer.Add(feature.Number, feature.Shape, [.. values]);
        }
    }
}
