using Datumsmith.Interchange;
using Datumsmith.Interchange.Importing;
using Datumsmith.Tests.Generator;

namespace Datumsmith.Tests.Exchange;

/// <summary>Holds what the declarations say to the EPSG dataset, and to what the methods do.</summary>
public class DeclarationTests
{
    private static readonly ForeignForm[] Forms = [.. MethodTable.All.SelectMany(method => method.Epsg)];

    public static TheoryData<string> DatumShiftsAndProjections =>
        [
            .. MethodTable
                .InYaml.Where(method =>
                    method.Signature is Signature.DatumShift or Signature.Projection
                    && method.Heights != HeightEffect.DependsOnFile
                    && !method.Parameters.Contains(ParameterSpec.File)
                )
                .Select(method => method.Name),
        ];

    [SkippableFact]
    public void Epsg_knows_each_method_by_the_declared_code()
    {
        var names = Names(
            """
            SELECT code, name FROM conversion_method UNION SELECT code, name FROM coordinate_operation_method
            UNION SELECT method_code, method_name FROM grid_transformation WHERE method_auth_name = 'EPSG'
            UNION SELECT method_code, method_name FROM other_transformation WHERE method_auth_name = 'EPSG'
            """
        );

        // proj.db lists only the methods that some entry uses.
        var coded = Array.FindAll(Forms, form => form.Codes.Length > 0);
        var listed = Array.FindAll(coded, form => names.Contains(form.Codes[0]));
        Assert.InRange(listed.Length, coded.Length - 4, coded.Length);
        Assert.All(listed, form => Assert.Contains(form.Name, names[form.Codes[0]]));
    }

    [SkippableFact]
    public void Epsg_knows_each_projections_parameters_by_the_declared_codes()
    {
        var names = Names("SELECT code, name FROM conversion_param");
        var parameters = MethodTable
            .Projections.SelectMany(method => method.Epsg)
            .SelectMany(form => form.Parameters)
            .Where(parameter => parameter.Code > 0);
        Assert.All(parameters, parameter => Assert.Contains(parameter.Name, names[parameter.Code]));
    }

    [Theory]
    [MemberData(nameof(DatumShiftsAndProjections))]
    public void A_method_does_to_heights_what_it_declares(string name)
    {
        var catalog = Catalog.BuiltIn.Parse(Samples.OfMethod(name));
        var sample = catalog.FindTransformation("Sample");
        var (latitude, longitude) = Samples.PlaceFor(name);
        var height = catalog
            .FindRoute(sample.From, sample.To, sample.Id)
            .Transform(latitude, longitude, 100, epoch: 2020)
            .Third;
        Assert.Equal(MethodTable.Find(name).Heights == HeightEffect.Keeps, height == 100);
    }

    [Fact]
    public void Translations_that_lie_in_a_file_are_not_taken_for_a_null_shift()
    {
        const string Wkt = """
            BOUNDCRS[SOURCECRS[GEOGCRS["Old",DATUM["Old",ELLIPSOID["Clarke",6378249.2,293.466]]]],
            TARGETCRS[GEOGCRS["WGS 84",DATUM["WGS 84",ELLIPSOID["WGS 84",6378137,298.257223563]]]],
            ABRIDGEDTRANSFORMATION["Old to WGS 84",METHOD["Geocentric translations (geog2D domain) by grid (IGN)"],
            PARAMETERFILE["Geocentric translation file","gr3df97a.txt"]]]
            """;
        using var importer = new Importer(Catalog.BuiltIn);
        var imported = importer.Import(Wkt);

        Assert.Equal("fr_ign_gr3df97a.tif", imported.Catalog.FindRoute(imported.Id, "Wgs84").Files.Single().Names[0]);
    }

    private static ILookup<int, string> Names(string sql)
    {
        using var database = new ProjDatabase(Outside.Data("register/proj.db"));
        return database
            .Query(sql, default)
            .Where(row => row.Text("code").All(char.IsAsciiDigit))
            .ToLookup(row => (int)row.Required("code"), row => row.Name);
    }
}
