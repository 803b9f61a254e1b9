namespace Datumsmith.Files.Formats.LandXml;

/// <summary>Converts the points in plan, and the levels that go with them.</summary>
internal sealed class PointMover(LandXmlMap map)
{
    /// <summary>A point or a list.</summary>
    public void Move(LandElement element)
    {
        var numbers = new NumberText(element);
        Move(numbers, element);
        numbers.Save();
    }

    /// <summary>An attribute whose value is a point.</summary>
    public void Move(LandElement element, string attribute)
    {
        var numbers = new NumberText(element, element[attribute] ?? "");
        Move(numbers, element);
        element[attribute] = numbers.ToString();
    }

    /// <summary>A contour has one level, which changes as at the mean of its points.</summary>
    public void MoveContourLevel(LandElement contour)
    {
        if (map.ChangesLevels && contour.Children.SelectMany(LandXmlSurvey.PointsOf).ToList() is [_, ..] points)
        {
            map.Change(contour, "elev", level => points.Average(point => map.Level(point.Plan, level)));
        }
    }

    private void Move(NumberText numbers, LandElement element)
    {
        // Programs write a level of zero for a point that has none. A surface's points all have one.
        var isZeroALevel = element.IsList || element.Kind == "P";
        foreach (var (i, old) in numbers.Points())
        {
            var point = map.Point(old.Z == 0 && !isZeroALevel ? old with { Z = double.NaN } : old);
            var place = element.MovesWith?.Point(old with { Z = 0 }) ?? point;
            numbers.Replace(i, map.Spell(old.Y, place.Y));
            numbers.Replace(i + 1, map.Spell(old.X, place.X));
            if (double.IsFinite(point.Z))
            {
                numbers.Replace(i + 2, map.Spell(old.Z, point.Z));
            }
        }
    }
}
