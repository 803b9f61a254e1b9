using Datumsmith.Files.Storage;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>Reads a drawing a record at a time, and knows which section and block each is in.</summary>
internal sealed class DxfReader(InputFile input)
{
    private const int Comment = 999;
    private const int InPaperSpace = 67;

    public DxfTagReader Tags { get; } = new(input);

    public string Section { get; private set; } = "";

    /// <summary>The name of the block that is being read, in capitals; or null.</summary>
    public string? Block { get; private set; }

    public static bool IsEntity(DxfRecord record) =>
        record.Type is not ("SECTION" or "ENDSEC" or "BLOCK" or "ENDBLK" or "SEQEND" or "EOF");

    public bool IsInModel(DxfRecord record) =>
        IsEntity(record)
        && (Section == "ENTITIES" ? record.Number(InPaperSpace) == 0 : Block is "*MODEL_SPACE" or "$MODEL_SPACE");

    public IEnumerable<DxfRecord> Records()
    {
        DxfRecord? polyline = null;
        foreach (var record in Plain())
        {
            if (polyline is not null && record.Type is "VERTEX" or "SEQEND")
            {
                polyline.Followers.Add(record);
                continue;
            }

            if (polyline is not null)
            {
                yield return polyline;
            }

            polyline = record.Type == "POLYLINE" ? record : null;
            Section = record.Type == "SECTION" ? record.Text(2) : Section;
            Block = record.Type switch
            {
                "BLOCK" => record.Text(2).ToUpperInvariant(),
                "ENDBLK" or "ENDSEC" => null,
                _ => Block,
            };
            if (polyline is null)
            {
                yield return record;
            }
        }
    }

    private IEnumerable<DxfRecord> Plain()
    {
        List<DxfTag> tags = [Tags.Next()];
        var place = Tags.Place;
        if (tags[0] is not ({ Code: 0, Text: "SECTION" } or { Code: Comment }))
        {
            throw Tags.Damaged("it does not start with a section");
        }

        while (tags[0] is not { Code: 0, Text: "EOF" })
        {
            var tag = Tags.Next();
            if (tag.Code == 0)
            {
                yield return new(tags, place);
                (tags, place) = ([], Tags.Place);
            }

            tags.Add(tag);
        }

        yield return new(tags, place);
    }
}
