using Datumsmith.Files.Converting;

namespace Datumsmith.Files.Formats.Dxf;

/// <summary>The tags from one of group 0 up to the next: an entity, an object or a table's entry.</summary>
internal sealed class DxfRecord(List<DxfTag> tags, long place)
{
    private const int EmbeddedObject = 101;

    public List<DxfTag> Tags => tags;

    /// <summary>Where messages say that it is.</summary>
    public long Place => place;

    public string Type => tags[0].Text;

    /// <summary>A polyline's vertices and their end, which are written after it.</summary>
    public List<DxfRecord> Followers { get; } = [];

    /// <summary>How many tags are its own. Those of an object embedded in it use the same codes again.</summary>
    public int OwnCount => tags.FindIndex(tag => tag.Code == EmbeddedObject) is >= 0 and var index ? index : tags.Count;

    public Triple Normal => Point(210) ?? Triple.Up;

    /// <summary>The place of its own first tag with a code, or -1.</summary>
    public int IndexOf(int code) => tags.FindIndex(0, OwnCount, tag => tag.Code == code);

    public string Text(int code) => IndexOf(code) is >= 0 and var index ? tags[index].Text : "";

    public double Number(int code, double otherwise = 0) =>
        IndexOf(code) is >= 0 and var index ? tags[index].Number : otherwise;

    public bool HasFlag(int code, int flag) => ((int)Number(code) & flag) != 0;

    public Triple? Point(int code) => IndexOf(code) is >= 0 and var index ? PointAt(index) : null;

    /// <summary>The point whose x is at a place. Its y and z follow, with codes 10 and 20 higher.</summary>
    public Triple PointAt(int index, double missingZ = 0) =>
        new(tags[index].Number, PartAt(index, 1)?.Number ?? 0, PartAt(index, 2)?.Number ?? missingZ);

    /// <summary>A z that is not there is added only if it is wanted, and not zero.</summary>
    public void SetPointAt(int index, Triple point, bool addsZ = true)
    {
        tags[index].Number = point.X;
        PartAt(index, 1)?.Number = point.Y;
        if (PartAt(index, 2) is { } z)
        {
            z.Number = point.Z;
        }
        else if (addsZ && point.Z != 0 && PartAt(index, 1) is not null)
        {
            tags.Insert(index + 2, DxfTag.Of(tags[index].Code + 20, point.Z));
        }
    }

    /// <summary>
    /// Changes a number. One that is left out has a default, and is added after the first point if that changes.
    /// </summary>
    public void Change(int code, Func<double, double> change, double otherwise = 0)
    {
        if (IndexOf(code) is >= 0 and var index)
        {
            tags[index].Number = change(tags[index].Number);
        }
        else if (change(otherwise) != otherwise && IndexOf(10) is >= 0 and var point)
        {
            tags.Insert(
                point + 1 + Enumerable.Range(1, 2).Count(part => PartAt(point, part) is not null),
                DxfTag.Of(code, change(otherwise))
            );
        }
    }

    public DxfRecord Copy()
    {
        var copy = new DxfRecord(tags.ConvertAll(tag => tag.Copy()), place);
        copy.Followers.AddRange(Followers.Select(each => each.Copy()));
        return copy;
    }

    public IEnumerable<DxfTag> AllTags() => tags.Concat(Followers.SelectMany(each => each.Tags));

    /// <summary>Old files give a line's two x before its two y.</summary>
    private DxfTag? PartAt(int index, int part)
    {
        const int FurthestApart = 8;
        var code = tags[index].Code;
        for (
            var i = index + 1;
            i < Math.Min(tags.Count, index + 1 + FurthestApart)
                && tags[i].Code != code
                && tags[i].Code is (>= 10 and <= 39) or (>= 110 and <= 139) or (>= 210 and <= 239) or >= 1010;
            i++
        )
        {
            if (tags[i].Code == code + (10 * part))
            {
                return tags[i];
            }
        }

        return null;
    }
}
