using Datumsmith.Files.Converting;
using Datumsmith.Files.Storage;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>What must be known of a whole drawing before any of it is written.</summary>
internal sealed class DrawingSurvey
{
    private const int MostSampled = 1000;

    private long _seen;
    private long _stride = 1;

    public DrawingSurvey(InputFile input)
    {
        Blocks = new(input.Name);
        var reader = new DxfReader(input);
        PlaceNoun = reader.Tags.PlaceNoun;
        foreach (var record in reader.Records())
        {
            if (reader.IsInModel(record))
            {
                AddToModel(record);
            }
            else if (record.Type == "BLOCK")
            {
                Blocks.Start(record);
            }
            else if (reader.Block is not null && DxfReader.IsEntity(record))
            {
                Blocks.Add(record);
            }
            else if (record.Type == "GEODATA")
            {
                GeoData ??= new(record);
            }
            else if (record.Type == "SECTION" && record.Text(2) == "HEADER")
            {
                ReadHeader(record);
            }
        }
    }

    public string PlaceNoun { get; }

    public BlockOutlines Blocks { get; }

    /// <summary>The blocks that draw the model's dimensions. Their contents are in the world's coordinates.</summary>
    public HashSet<string> DimensionBlocks { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The value of $INSUNITS, where zero is none.</summary>
    public int UnitCode { get; private set; }

    /// <summary>The code page of its text, which since R2007 is UTF-8.</summary>
    public int CodePage { get; private set; } = 1252;

    public GeoData? GeoData { get; }

    /// <summary>A point of each of some entities, evenly through the model.</summary>
    public List<Triple> Sample { get; private set; } = [];

    /// <summary>
    /// The model's first entity that has a size or an angle, and so is more than its vertices; or null.
    /// </summary>
    public DxfRecord? FirstShaped { get; private set; }

    private void ReadHeader(DxfRecord header)
    {
        const int Utf8 = 65001;
        DxfTag? ValueOf(string variable) =>
            header.Tags.SkipWhile(tag => tag.Code != 9 || tag.Text != variable).ElementAtOrDefault(1);

        UnitCode = (int)(ValueOf("$INSUNITS")?.Number ?? 0);
        CodePage =
            string.CompareOrdinal(ValueOf("$ACADVER")?.Text, "AC1021") >= 0 ? Utf8
            : int.TryParse(ValueOf("$DWGCODEPAGE")?.Text.Split('_')[^1], out var page) ? page
            : CodePage;
    }

    private void AddToModel(DxfRecord entity)
    {
        if (DimensionMover.HasOwnBlock(entity))
        {
            DimensionBlocks.Add(entity.Text(2));
        }

        var isPlain =
            entity.Type is "POINT" or "LINE" or "3DFACE" or "POLYLINE" or "LWPOLYLINE" or "MESH"
            && entity.AllTags().All(tag => tag.Code is not (>= 39 and <= 43) || tag.Number == 0)
            && ObjectAxes.Of(entity.Normal).IsLevel;
        FirstShaped ??= isPlain ? null : entity;
        if (_seen++ % _stride == 0)
        {
            Sample.AddRange(
                (entity.Type == "INSERT" ? Blocks.CornersOf(entity) : EntityOutline.PointsOf(entity)).Take(1)
            );
        }

        if (Sample.Count == MostSampled)
        {
            (Sample, _stride) = ([.. Sample.Where((_, i) => i % 2 == 0)], 2 * _stride);
        }
    }
}
