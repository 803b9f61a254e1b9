using Datumsmith.Interchange;

namespace Datumsmith.Tests.Exchange;

public class CompoundExportTests
{
    [SkippableTheory]
    [InlineData("EPSG:28355+5711", ExportFormat.Prj)]
    [InlineData("EPSG:28355+5711", ExportFormat.Wkt)]
    [InlineData("EPSG:2263+6360", ExportFormat.Prj)]
    [InlineData("EPSG:25831+5715", ExportFormat.Prj)]
    [InlineData("EPSG:25831+5715", ExportFormat.Wkt)]
    public void Proj_knows_both_parts_of_a_compound_system(string name, ExportFormat format)
    {
        Outside.Need("projinfo");
        var system = Catalog.BuiltIn.FindSystem(name);
        var text = Exporter.Export(Catalog.BuiltIn, system, format).Text;

        var steps = Shell.Run(Places.Root, "projinfo", "-s", text, "-t", name, "-o", "PROJ").Succeeded().Output;
        Assert.Contains("+proj=noop", steps, StringComparison.Ordinal);
        Assert.DoesNotContain("ballpark", steps, StringComparison.OrdinalIgnoreCase);

        using var importer = new Importer(Catalog.BuiltIn);
        Assert.Equal(system.ToString(), importer.Import(text).System);
    }
}
