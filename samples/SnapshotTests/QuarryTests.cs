using System.Runtime.CompilerServices;
using Acme.Survey;
using Datumsmith;

namespace SnapshotTests;

public class QuarryTests
{
    /// <summary>Shows any change to a class, a signature or a constant.</summary>
    [Fact]
    public Task GeneratedCode() => Verify(File.ReadAllText(Generated("FromQuarry.g.cs")));

    /// <summary>Shows a change to the way that the route goes, in a few lines that a surveyor can review.</summary>
    [Fact]
    public Task RouteTaken() => Verify($"{Quarry1984ToMap.Route}\nAccuracy: {Quarry1984ToMap.Route.Accuracy} m");

    /// <summary>
    /// A snapshot shows that nothing changed. Only a control point shows that it was right to begin with.
    /// </summary>
    [Fact]
    public void ControlPoint()
    {
        var map = Quarry1984ToMap.Transform(Geographic<Quarry1984>.FromDegrees(-19.768614333, 128.978239361, 487.710));

        // Featherstone, Galloway, Goulding and Reit publish these for the same parameters.
        Assert.Equal(497854.015, map.Easting, tolerance: 0.003);
        Assert.Equal(7814281.676, map.Northing, tolerance: 0.003);
    }

    private static string Generated(string name, [CallerFilePath] string thisFile = "") =>
        Directory
            .GetFiles(
                Path.Combine(Path.GetDirectoryName(thisFile)!, "obj/generated"),
                name,
                SearchOption.AllDirectories
            )
            .Single();
}
