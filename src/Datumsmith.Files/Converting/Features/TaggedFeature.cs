using System.Globalization;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Values;
using Datumsmith.Notation;

namespace Datumsmith.Files.Converting;

/// <summary>
/// A feature of a format that has no list of fields, so that each names its own attributes. They are text.
/// </summary>
internal sealed class TaggedFeature : Feature
{
    private readonly List<(string Name, string Text)> _tags = [];

    /// <summary>Converts some features, with a field for each name that any of them has.</summary>
    /// <param name="job">The run.</param>
    /// <param name="name">The layer's name.</param>
    /// <param name="label">What the format says of their system and their heights.</param>
    /// <param name="read">Reads them from the start. Messages call each by its line.</param>
    public static Layer LayerOf(Job job, string name, SystemLabel label, Func<IEnumerable<TaggedFeature>> read)
    {
        var names = read().SelectMany(feature => feature._tags).Select(tag => tag.Name).Distinct().ToList();
        var places = names.Index().ToDictionary(each => each.Item, each => each.Index);
        object?[] ValuesOf(TaggedFeature feature)
        {
            var values = new object?[names.Count];
            feature._tags.ForEach(tag =>
                values[places[tag.Name]] = values[places[tag.Name]] is { } earlier ? $"{earlier}; {tag.Text}" : tag.Text
            );
            return values;
        }

        var source = new ShapeSource(job.Request.Input, label, () => read().Select(feature => feature.Shape))
        {
            Attributes = names,
            Record = "line",
        };
        var converter = job.Prepare(source);
        var shapes = new ShapeConverter(converter);
        return new Layer(name, converter).Filled(layer =>
        {
            layer.Fields.AddRange(names.Select(each => new LayerField(each) { HasTimesAsText = true }));
            foreach (var batch in read().Chunk(ShapeConverter.BatchSize))
            {
                layer.Add(batch, ValuesOf, shapes, fraction: null);
            }
        });
    }

    /// <summary>Empty text is no value. A name that comes twice gets both texts.</summary>
    public void Tag(string name, string? text)
    {
        if (!string.IsNullOrWhiteSpace(text))
        {
            _tags.Add((name, text.Trim()));
        }
    }

    /// <summary>One of its coordinates. Text that is no number becomes its problem.</summary>
    public double Coordinate(string? text)
    {
        if (
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
        )
        {
            return number;
        }

        Problem ??= text is null
            ? "a coordinate is missing"
            : $"the coordinate {PointText.Quoted(text)} is not a number";
        return double.NaN;
    }
}
