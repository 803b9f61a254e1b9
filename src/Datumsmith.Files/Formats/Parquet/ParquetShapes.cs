using Datumsmith.Files.Converting;
using Datumsmith.Files.Notices;
using Datumsmith.Files.Shapes;
using Datumsmith.Files.Storage;
using Datumsmith.Files.Values;
using ParquetSharp.Schema;

namespace Datumsmith.Files.Formats.Parquet;

/// <summary>A Parquet file whose coordinates are in columns of well-known binary.</summary>
internal sealed class ParquetShapes(Job job, ParquetInput input, GeoMetadata geo)
{
    private readonly List<Leaf> _geometries = [.. geo.Names.Select(name => LeafOf(name, input, geo))];

    /// <summary>The attributes that are converted with the first geometry.</summary>
    private List<Extra> _extras = [];

    private IEnumerable<Leaf> Attributes =>
        input.Leaves.Where(leaf => !_geometries.Contains(leaf) && !_geometries.Exists(owner => IsBound(leaf, owner)));

    public void Rewrite()
    {
        var columns = _geometries.ConvertAll(leaf => new Column(
            leaf,
            Prepare(leaf),
            NewColumnFor(leaf),
            BoxesOf(leaf)
        ));
        _extras = [.. columns[0].Converter.Extras.Select(extra => ExtraFor(Attributes.ElementAt(extra.Index)))];
        List<IOutputField?> changed =
        [
            .. columns.SelectMany(column => new IOutputField?[] { column.Shapes, column.Boxes }),
            .. _extras.Select(extra => extra.Results),
        ];
        var fields = input
            .Leaves.GroupBy(leaf => leaf.Path[0])
            .Select(field =>
                changed.Find(each => each?.Name == field.Key) ?? new CopiedField(input, [.. field], field.Key)
            );

        RowGroup Gather(RowGroup group)
        {
            columns.ForEach(column => Convert(group, column));
            return group;
        }

        string Describe()
        {
            columns.ForEach(column => geo.Update(column.Leaf.Name, column.Converter, column.Extent, job));
            return geo.ToString();
        }

        ParquetOutput.Write(job, input, [.. fields], input.Groups().Select(Gather), Describe);
        if (_geometries.Exists(leaf => leaf.Type.IsOwnGeometry))
        {
            job.Note(FormatNotices.OwnGeometryReplaced());
        }
    }

    public Layer ReadLayer()
    {
        foreach (var other in _geometries.Skip(1))
        {
            job.Note(FormatNotices.GeometryLeftOut(job.Request.Output, other.Name));
        }

        var converter = Prepare(_geometries[0]);
        var shapes = new ShapeConverter(converter);
        var attributes = Attributes.ToList();
        return new Layer(FileNames.StemOf(input.Name), converter).Filled(layer =>
        {
            layer.Fields.AddRange(attributes.Select(leaf => leaf.Field));
            var rows = input.Groups().SelectMany(group => input.Rows(group, [_geometries[0], .. attributes]));
            foreach (var batch in rows.Chunk(ShapeConverter.BatchSize))
            {
                var features = Array.ConvertAll(batch, row => FeatureOf(row, _geometries[0]));
                layer.Add(
                    features,
                    feature =>
                        [.. attributes.Select(leaf => batch[feature.Number - batch[0].Number].Values[leaf.Index])],
                    shapes,
                    input.Fraction
                );
            }
        });
    }

    private static Leaf LeafOf(string name, ParquetInput input, GeoMetadata geo)
    {
        if (!geo.EncodingOf(name).Equals("WKB", StringComparison.OrdinalIgnoreCase))
        {
            throw new FileException(
                $"'{name}' in {input.Name} has the encoding '{geo.EncodingOf(name)}'. Only WKB is read: save it so."
            );
        }

        return input.Leaves.Find(leaf => leaf is { IsPlain: true, Type.FieldType: FieldType.Blob } && leaf.Name == name)
            ?? throw new FileException(
                $"{input.Name} says that '{name}' has geometries, but has no such plain column."
            );
    }

    private static Feature FeatureOf(CellRow row, Leaf leaf)
    {
        var feature = new Feature { Number = row.Number };
        if (row.Values[leaf.Index] is byte[] { Length: > 0 } bytes)
        {
            Wkb.Read(bytes, feature);
        }

        return feature;
    }

    private bool IsBound(Leaf leaf, Leaf geometry) => geo.BoundIn(leaf, geometry.Name) is not null;

    private IEnumerable<Feature> Features(RowGroup group, Leaf leaf) =>
        input.Rows(group, [leaf]).Select(row => FeatureOf(row, leaf));

    private Converter Prepare(Leaf leaf) =>
        job.Prepare(
            new ShapeSource(
                _geometries.Count > 1 ? $"{leaf.Name} in {input.Name}" : input.Name,
                geo.LabelOf(leaf.Name, input.Name),
                () => input.Groups().SelectMany(group => Features(group, leaf)).Select(feature => feature.Shape)
            )
            {
                Attributes = Attributes.Select(attribute => attribute.Name),
            }
        );

    private NewColumn NewColumnFor(Leaf leaf) => new(leaf.Name, FieldType.Blob, input.FieldOf(leaf).FieldId);

    /// <summary>
    /// The struct that the metadata names, or else one that is called as GDAL and Overture call theirs.
    /// </summary>
    private BoxColumn? BoxesOf(Leaf geometry)
    {
        var named = input.Leaves.Find(leaf => IsBound(leaf, geometry))?.Path[0];
        string?[] usual = [$"{geometry.Name}_bbox", geometry == _geometries[0] ? "bbox" : null];
        var members = input
            .Leaves.Where(leaf => named is null ? usual.Contains(leaf.Path[0]) : leaf.Path[0] == named)
            .ToList();
        var bounds = members.ConvertAll(leaf => geo.BoundIn(leaf, geometry.Name) ?? leaf.Path[^1]);
        var isBox =
            members.Count > 0
            && members.TrueForAll(leaf =>
                leaf is { Path: [var field, _], Type.FieldType: FieldType.Real } && field == members[0].Path[0]
            )
            && bounds.TrueForAll(bound => bound is "xmin" or "xmax" or "ymin" or "ymax" or "zmin" or "zmax");
        if (!isBox && members.Count > 0)
        {
            job.Note(FormatNotices.BoxesStay(members[0].Path[0]));
        }

        return isBox ? new((GroupNode)input.FieldOf(members[0]), bounds) : null;
    }

    private Extra ExtraFor(Leaf leaf) =>
        leaf.IsPlain
            ? new(
                leaf,
                new(
                    leaf.Name,
                    leaf.Type.FieldType == FieldType.Text ? FieldType.Text : FieldType.Real,
                    input.FieldOf(leaf).FieldId
                )
            )
            : throw new FileException(
                $"'{leaf.Name}' in {input.Name} is inside a struct or a list, where it cannot be replaced."
            );

    private void Convert(RowGroup group, Column column)
    {
        var extras = column.Leaf == _geometries[0] ? _extras : [];
        Feature WithExtras(CellRow row)
        {
            var feature = FeatureOf(row, column.Leaf);
            feature.Extras = extras.Count == 0 ? [] : [.. extras.Select(extra => row.Values[extra.Leaf.Index])];
            return feature;
        }

        void Write(Feature feature)
        {
            var extent = Extent.Of(feature.Shape);
            column.Extent.Add(extent);
            column.Boxes?.Add(extent);

            // Parquet's own type may have measures, and the GeoParquet that takes its place may not.
            column.Shapes.AddShape(feature.Shape, withMeasures: !column.Leaf.Type.IsOwnGeometry);
            if (column.Leaf.Type.IsOwnGeometry && feature.Shape?.HasM == true)
            {
                job.Note(FormatNotices.MeasuresLeftOut("GeoParquet 1.1"));
            }

            for (var i = 0; i < extras.Count; i++)
            {
                extras[i]
                    .Results.Add(
                        feature.Extras[i] switch
                        {
                            long whole => (double)whole,
                            ExactNumber exact => exact.Nearest,
                            var value => value,
                        }
                    );
            }
        }

        var rows = input.Rows(group, [column.Leaf, .. extras.Select(extra => extra.Leaf)]);
        ShapeBatches.Convert<Feature>(
            column.Converter,
            rows.Select(WithExtras).Chunk(ShapeConverter.BatchSize),
            () => input.Fraction,
            Write
        );
    }

    private sealed record Extra(Leaf Leaf, NewColumn Results);

    private sealed record Column(Leaf Leaf, Converter Converter, NewColumn Shapes, BoxColumn? Boxes)
    {
        public Extent Extent = new();
    }
}
